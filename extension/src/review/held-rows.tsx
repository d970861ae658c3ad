import { changeRow, decideRows, getRows } from "../api/imports";
import { counted, formatCount } from "../format/words";
import { Lookalike } from "../rows/lookalike";
import { Trouble } from "../ui/notice";
import { singleClick } from "../ui/single-click";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { canChangeRows, useReview } from "./review-context";
import "./held-rows.css";

const pairsShown = 3;

export function HeldRows() {
  const { item, live, revision } = useReview();
  const held = useLoaded(() => getRows(item.id, { status: ["possible_duplicate"], limit: pairsShown }), [revision]);
  const action = useAction({ mayOverlap: true });
  const count = item.counts.possibleDuplicate;
  if (count === 0 || !(canChangeRows(item) || item.status === "reading")) {
    return null;
  }

  const decide = (line: number, include: boolean) =>
    action.run(() => live.after(changeRow(item.id, line, { include })));
  const decideAll = (include: boolean) =>
    action.run(() => live.after(decideRows(item.id, "possible_duplicate", include)));
  return (
    <section class="card attention stack tight held-rows">
      <div class="cluster apart">
        <div>
          <h2>{counted(count, "row")} may already be in Lunch Money</h2>
          <small>Same amount, about the same day, another payee. Held rows are not sent until you say so.</small>
        </div>
        {count > 1 && (
          <div class="cluster for-all">
            <button type="button" class="link" onClick={() => decideAll(false)}>
              All the same
            </button>
            <button type="button" class="link" onClick={() => decideAll(true)}>
              Include all {formatCount(count)}
            </button>
          </div>
        )}
      </div>
      <Trouble of={action} />
      <Trouble of={held} />
      <ul class="lines">
        {held.value?.rows.map((row) => (
          <li key={row.line}>
            <Lookalike row={row} />
            <div class="cluster">
              <button type="button" onClick={singleClick(() => decide(row.line, false))}>
                Same
              </button>
              <button type="button" onClick={singleClick(() => decide(row.line, true))}>
                Different, include it
              </button>
            </div>
          </li>
        ))}
      </ul>
      {count > pairsShown && <small>{formatCount(count - pairsShown)} more follow as you decide these.</small>}
    </section>
  );
}
