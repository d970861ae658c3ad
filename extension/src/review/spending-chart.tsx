import { formatMoney, magnitude } from "../format/money";
import { Skeleton } from "../ui/skeleton";
import { useReview, usualCurrency } from "./review-context";

const barsShown = 5;

// Floats are good enough for the length of a bar; the figures beside it stay exact.
const size = ({ amount }: { amount: string }) => Math.abs(Number(amount));

export function SpendingChart() {
  const review = useReview();
  const usual = usualCurrency(review);
  const spending = review.summary?.spending ?? [];
  // Amounts in different currencies cannot share a scale.
  const currency = spending.find((each) => each.currency === usual)?.currency ?? spending[0]?.currency;
  const bars = spending.filter((each) => each.currency === currency).toSorted((a, b) => size(b) - size(a));
  const longest = Math.max(...bars.map(size));

  return (
    <section class="card stack tight">
      <h2>
        {bars.length > barsShown ? `Spending: top ${barsShown} of ${bars.length} categories` : "Spending by category"}
      </h2>
      <ul class="spending figures">
        {bars.length === 0 && <li class="soft">{review.summary ? "No spending." : <Skeleton width="12rem" />}</li>}
        {bars.slice(0, barsShown).map((bar) => (
          <li key={bar.category} class={bar.category ? undefined : "uncategorised"}>
            <span class="clip">{bar.category ?? "Uncategorised"}</span>
            <span class="bar" style={{ width: `${(100 * size(bar)) / longest}%` }} />
            <span>{formatMoney(magnitude(bar.amount), bar.currency ?? usual)}</span>
          </li>
        ))}
      </ul>
    </section>
  );
}
