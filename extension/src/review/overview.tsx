import type { Summary } from "../api/types";
import { formatMoney, magnitude } from "../format/money";
import { formatDays } from "../format/time";
import { useReview, usualCurrency } from "./review-context";
import { SpendingChart } from "./spending-chart";
import { StatusCounts } from "./status-counts";
import "./overview.css";

function Totals({ summary: { from, to, totals } }: { summary: Summary }) {
  const usual = usualCurrency(useReview());
  const shown = totals.length > 0 ? totals : [{ currency: null, moneyIn: "0", moneyOut: "0" }];
  const amounts = (side: "moneyIn" | "moneyOut") =>
    shown.map((total) => <dd key={total.currency}>{formatMoney(magnitude(total[side]), total.currency ?? usual)}</dd>);
  return (
    <div class="stack tight">
      <h2>{from && to ? formatDays(from, to) : "Totals"}</h2>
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
    </div>
  );
}

export function Overview() {
  const { item, summary } = useReview();
  return (
    <section class="card overview" aria-label="Overview">
      <div class="stack">
        {summary && <Totals summary={summary} />}
        <StatusCounts counts={item.counts} />
      </div>
      {summary && <SpendingChart spending={summary.spending} />}
    </section>
  );
}
