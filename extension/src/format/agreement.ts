import type { AccountCoverage, Reconciliation } from "../api/types";
import { formatMoney, isMoneyOut, magnitude } from "./money";
import { formatDay } from "./time";
import { counted } from "./words";

export const agreesWithTheBank = "Agrees with the bank";

export const needsALook = ({ agrees, gap }: Reconciliation) => !agrees || Boolean(gap);

/** What the account's balance will become, or became. */
export const describeBalance = ({ balance, currency }: Reconciliation) =>
  balance && `Balance: ${formatMoney(balance, currency)}`;

export const nameGap = ({ amount }: AccountCoverage["gaps"][number], currency?: string | null) =>
  amount ? `a gap of ${formatMoney(amount, currency)}` : "a gap";

export const describeGap = (gap: AccountCoverage["gaps"][number], currency?: string | null) =>
  `There is ${nameGap(gap, currency)} between ${formatDay(gap.from)} and ${formatDay(gap.to)}`;

export const describeDifference = ({ difference, currency }: Reconciliation) =>
  `${formatMoney(magnitude(difference), currency)} ${isMoneyOut(difference) ? "less" : "more"} than the bank`;

/** What an import brings to an account. */
export function describeRows({ accountName, newRows, sentRows }: Reconciliation): string {
  if (sentRows > 0) {
    return `${counted(sentRows, "row")} sent to ${accountName}${newRows > 0 ? `, and ${counted(newRows, "row")} still to send` : ""}.`;
  }
  return `${newRows === 0 ? "Nothing new" : counted(newRows, "new row")} for ${accountName}.`;
}

/** Undefined where a gap is all that there is to say. */
function whatItLeaves(account: Reconciliation): string | undefined {
  const { heldRows, invalidRows, agrees, differences, elsewhere, gap, difference } = account;
  const others = elsewhere - (gap ? 1 : 0);
  if (heldRows > 0) {
    return `holds ${counted(heldRows, "row")} for you to decide`;
  }
  if (invalidRows > 0) {
    return `has ${counted(invalidRows, "row")} that cannot be sent`;
  }
  if (agrees) {
    return agreesWithTheBank.toLowerCase();
  }
  if (differences > 0) {
    return Number(difference) === 0
      ? "differs from the bank in some rows, though not in their sum"
      : `leaves your budget with ${describeDifference(account)} shows`;
  }
  if (others > 0) {
    return `leaves ${others === 1 ? "one thing" : counted(others, "thing")} in the account to look at`;
  }
  return gap ? undefined : "has yet to be checked against the bank";
}

/** How an import fits the bank's records. */
export function describeFit(account: Reconciliation): string {
  const { gap, continues, currency } = account;
  const leaves = whatItLeaves(account);
  if (gap) {
    return `${describeGap(gap, currency)}; ${leaves ? `it also ${leaves}` : "apart from that, it has no differences"}.`;
  }
  const month = continues && new Date(continues).toLocaleDateString("en", { month: "long", timeZone: "UTC" });
  return `${month ? `Continues ${month}, and` : "It"} ${leaves}.`;
}
