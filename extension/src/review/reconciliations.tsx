import type { Reconciliation } from "../api/types";
import { accountLink } from "../app/route";
import { agreesWithTheBank, describeDifference, describeGap, needsALook } from "../format/agreement";
import { formatMoney } from "../format/money";
import { formatDay, formatDays } from "../format/time";
import { counted } from "../format/words";
import { useReview } from "./review-context";
import "./reconciliations.css";

function describeBefore({ gap, continues, currency }: Reconciliation): string {
  if (!gap) {
    return continues ? `Covered through ${formatDay(continues)}` : "No known gap";
  }
  return `${describeGap(gap, currency)}. Download those days from your bank.`;
}

function describeBudget(account: Reconciliation): string {
  const { agrees, difference, onlyInBudget } = account;
  const sum = Number(difference) === 0 ? "The same total as the bank" : describeDifference(account);
  const extra =
    onlyInBudget.length > 0 ? `, with ${counted(onlyInBudget.length, "transaction")} that it does not show` : "";
  return agrees ? agreesWithTheBank : `${sum}${extra}`;
}

/** Compares each account with its statement, as it will be after the import. */
export function Reconciliations() {
  const { item, reconciliations = [] } = useReview();
  // While a question is open, the rows are only a guess.
  if (reconciliations.length === 0 || ["needs_input", "undone", "cancelled"].includes(item.status)) {
    return null;
  }
  return (
    <section class="card reconciliations">
      <h2>Against the bank</h2>
      <ul class="lines">
        {reconciliations.map((each) => (
          <li key={each.account}>
            <dl>
              <div>
                <dt>{each.accountName}</dt>
                <dd>{formatDays(each.from, each.to)}</dd>
              </div>
              <div>
                <dt>Before this statement</dt>
                <dd>{describeBefore(each)}</dd>
              </div>
              <div>
                <dt>Your budget, over these days</dt>
                <dd>{describeBudget(each)}</dd>
              </div>
              {each.balance && (
                <div>
                  <dt>{item.status === "ready" ? "The balance will become" : "The balance became"}</dt>
                  <dd>{formatMoney(each.balance, each.currency)}</dd>
                </div>
              )}
            </dl>
            <div class="agreement">
              <span class={`pill ${needsALook(each) ? "attention" : "good"}`}>
                {needsALook(each) ? "Needs a look" : "Agrees"}
              </span>
              {needsALook(each) && item.status === "done" && (
                <p>
                  <a href={accountLink(each.account)}>See why</a>
                </p>
              )}
            </div>
          </li>
        ))}
      </ul>
    </section>
  );
}
