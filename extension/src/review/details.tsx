import { FileReading } from "./file-reading";
import { hasRows, useReview } from "./review-context";
import { SpendingChart } from "./spending-chart";
import { Totals } from "./totals";
import "./details.css";

/** What comes after the rows. */
export function Details() {
  const { item } = useReview();
  return (
    <div class="details vanishing">
      {hasRows(item) && <Totals />}
      {hasRows(item) && <SpendingChart />}
      {item.layout && <FileReading layout={item.layout} />}
    </div>
  );
}
