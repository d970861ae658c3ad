import type { Summary } from "../api/types";
import { formatMoney, magnitude } from "../format/money";
import { useReview, usualCurrency } from "./review-context";

const barsShown = 5;

// Floats are good enough for the length of a bar; the figures beside it stay exact.
const size = ({ amount }: { amount: string }) => Math.abs(Number(amount));

export function SpendingChart({ spending }: Pick<Summary, "spending">) {
  const usual = usualCurrency(useReview());
  // Amounts in different currencies cannot share a scale.
  const currency = spending.find((each) => each.currency === usual)?.currency ?? spending[0]?.currency;
  const bars = spending.filter((each) => each.currency === currency).toSorted((a, b) => size(b) - size(a));
  const longest = Math.max(...bars.map(size));

  return (
    <div class="stack tight">
      <h2>
        {bars.length > barsShown ? `Spending: top ${barsShown} of ${bars.length} categories` : "Spending by category"}
      </h2>
      {bars.length === 0 && <p class="soft">No spending to import.</p>}
      <ul class="spending figures">
        {bars.slice(0, barsShown).map((bar) => (
          <li key={bar.category} class={bar.category ? undefined : "uncategorised"}>
            <span class="clip">{bar.category ?? "Uncategorised"}</span>
            <span class="bar" style={{ width: `${(100 * size(bar)) / longest}%` }} />
            <span>{formatMoney(magnitude(bar.amount), bar.currency ?? usual)}</span>
          </li>
        ))}
      </ul>
    </div>
  );
}
