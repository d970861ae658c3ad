import type { AccountCoverage } from "../api/types";
import { accountLink } from "../app/route";
import { agreesWithTheBank } from "../format/agreement";
import { formatMoney, magnitude } from "../format/money";
import { Icon } from "../ui/icon";

function whatDiffers({ differences, difference, undecided, currency }: AccountCoverage): string {
  if (differences.length === 0) {
    return undecided.length > 0 ? "Rows wait for you" : "Days are missing";
  }
  if (Number(difference)) {
    return `Off by ${formatMoney(magnitude(difference ?? ""), currency)}`;
  }
  return differences.every(({ kind }) => kind === "balance") ? "Balance differs" : "Rows differ";
}

/** The audit's result as a label. On the home screen it leads to the account's differences. */
export function Agreement({ of, linked }: { of: AccountCoverage; linked?: boolean }) {
  const [tone, text] = of.agrees
    ? ["good", agreesWithTheBank]
    : of.agrees === false
      ? ["bad", whatDiffers(of)]
      : ["plain", of.underWay ? "Still sending" : "Not checked yet"];
  const label = (
    <span class={`pill ${tone}`}>
      {of.agrees && <Icon name="check" />}
      {text}
    </span>
  );
  const hasDetails = of.agrees === false || of.accepted.length > 0;
  return (
    <div class="agreement">
      {label}
      {linked && hasDetails && <a href={accountLink(of.account)}>{of.agrees ? "See what is meant" : "See why"}</a>}
    </div>
  );
}
