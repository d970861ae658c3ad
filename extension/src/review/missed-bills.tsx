import { listMissedBills } from "../api/imports";
import { formatMoney, magnitude } from "../format/money";
import { formatDay } from "../format/time";
import { formatCount } from "../format/words";
import { Notice, Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { useReview, usualCurrency } from "./review-context";

const billsNamed = 12;

export function MissedBills() {
  const review = useReview();
  const bills = useLoaded(() => listMissedBills(review.item.id), [review.revision]);
  const named = bills.value?.map(
    ({ payee, date, amount }) =>
      `${payee} (${formatMoney(magnitude(amount), usualCurrency(review))}, due ${formatDay(date)})`,
  );
  return named?.length ? (
    <Notice tone="attention">
      <strong>{named.length === 1 ? "A bill is" : `${formatCount(named.length)} bills are`} missing</strong> from this
      statement and from your budget: {named.slice(0, billsNamed).join(", ")}
      {named.length > billsNamed && " and more"}.
    </Notice>
  ) : (
    <Trouble of={bills} />
  );
}
