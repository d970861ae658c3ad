import { FileReading } from "./file-reading";
import { hasRows, useReview } from "./review-context";
import { SpendingChart } from "./spending-chart";
import { Totals } from "./totals";
import "./details.css";

/** The cards below the rows. */
export function Details() {
  const { item } = useReview();
  const hasSums = hasRows(item) && item.status !== "undone";
  return (
    <div class="details vanishing">
      {hasSums && <Totals />}
      {hasSums && <SpendingChart />}
      {item.layout && <FileReading layout={item.layout} />}
    </div>
  );
}
