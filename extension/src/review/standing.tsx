import type { Reconciliation } from "../api/types";
import { describeFit, needsALook } from "../format/agreement";
import { formatCount } from "../format/words";
import { Icon } from "../ui/icon";
import { Skeleton } from "../ui/skeleton";
import { useReview } from "./review-context";
import "./standing.css";

function inOneSentence(accounts: Reconciliation[]): string {
  const [only, ...others] = accounts;
  if (only && others.length === 0) {
    return describeFit(only);
  }
  const off = accounts.filter(needsALook).length;
  return off === 0
    ? "Each agrees with the bank."
    : `${formatCount(off)} of the accounts ${off === 1 ? "needs" : "need"} a look: see below the rows.`;
}

/** Whether the budget agrees with the bank, in a line whose place is kept while it loads. */
export function Standing() {
  const { reconciliations = [] } = useReview();
  const isOff = reconciliations.some(needsALook);
  return reconciliations.length === 0 ? (
    <span class="standing">
      <Skeleton width="18rem" />
    </span>
  ) : (
    <span class={`standing ${isOff ? "attention" : "good"}`}>
      <Icon name={isOff ? "alert" : "check"} /> {inOneSentence(reconciliations)}
    </span>
  );
}
