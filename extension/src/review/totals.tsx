import { formatMoney, magnitude } from "../format/money";
import { formatDays } from "../format/time";
import { counted } from "../format/words";
import { Skeleton } from "../ui/skeleton";
import { useReview, usualCurrency } from "./review-context";

const nothing = [{ currency: null, moneyIn: "0", moneyOut: "0" }];

/** What the new and imported rows add up to. */
export function Totals() {
  const review = useReview();
  const { summary } = review;
  const totals = summary?.totals.length === 0 ? nothing : summary?.totals;
  const amounts = (side: "moneyIn" | "moneyOut") =>
    totals?.map((total) => (
      <dd key={total.currency}>{formatMoney(magnitude(total[side]), total.currency ?? usualCurrency(review))}</dd>
    )) ?? (
      <dd>
        <Skeleton width="6rem" />
      </dd>
    );
  return (
    <section class="card stack tight">
      <h2>{summary?.from && summary.to ? formatDays(summary.from, summary.to) : "Totals"}</h2>
      <dl class="totals figures">
        <div>
          <dt>Money out</dt>
          {amounts("moneyOut")}
        </div>
        <div class="in">
          <dt>Money in</dt>
          {amounts("moneyIn")}
        </div>
      </dl>
      {!!summary?.transfers && (
        <small>Not counting {counted(summary.transfers, "transfer")} between your accounts.</small>
      )}
    </section>
  );
}
