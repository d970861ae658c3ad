import { decideHeldRows, type HeldGroup, listHeldGroups } from "../api/rows";
import { counted, formatCount } from "../format/words";
import { canChangeRows, useReview } from "../review/review-context";
import { ConfirmButton } from "../ui/confirm-button";
import { Trouble } from "../ui/notice";
import { Skeleton } from "../ui/skeleton";
import { type Action, useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { HeldAnswers } from "./held-answers";
import { Lookalike } from "./lookalike";
import "./held-pairs.css";

function Group({ of: { lines, rows }, action }: { of: HeldGroup; action: Action }) {
  return (
    <li>
      {lines.length > 1 && (
        <div class="pair alike">
          <strong>
            {rows[0]?.payee}: {counted(lines.length, "row")} alike
          </strong>
          <HeldAnswers rows={rows} lines={lines} action={action} />
        </div>
      )}
      {rows.map((row) => (
        <div key={row.line} class="pair">
          <Lookalike row={row} />
          <HeldAnswers rows={[row]} lines={[row.line]} action={action} />
        </div>
      ))}
      {lines.length > rows.length && <small>And {formatCount(lines.length - rows.length)} more like these.</small>}
    </li>
  );
}

/** These buttons also decide rows that are not alike or not shown, so they ask for confirmation. */
function AnswersForEvery({ count }: { count: number }) {
  const { item, live } = useReview();
  const rows = counted(count, "held row");
  return (
    <div class="cluster">
      <ConfirmButton
        class="small quiet"
        question={`Leave out all ${rows}?`}
        consequence="Each is taken to be the transaction that it resembles, and is not imported."
        confirm="Leave them out"
        onConfirm={() => live.after(decideHeldRows(item.id, false))}
      >
        Leave all out
      </ConfirmButton>
      <ConfirmButton
        class="small quiet"
        question={`Include all ${rows}?`}
        consequence="Any that Lunch Money does have will then be there twice."
        confirm="Include them"
        onConfirm={() => live.after(decideHeldRows(item.id, true))}
      >
        Include all
      </ConfirmButton>
    </div>
  );
}

/** Each held row beside the transaction that it resembles. */
export function HeldPairs() {
  const { item, revision } = useReview();
  const groups = useLoaded(() => listHeldGroups(item.id), [revision]);
  const action = useAction({ mayOverlap: true });
  const count = item.counts.possibleDuplicate;
  const unlisted = count - (groups.value?.flatMap(({ lines }) => lines).length ?? count);
  return (
    <div class="held-pairs">
      <div class="cluster apart">
        <small>Is each the same transaction as the one beside it? Held rows are not imported until you say.</small>
        {canChangeRows(item) && (groups.value?.length ?? 0) > 1 && <AnswersForEvery count={count} />}
      </div>
      <Trouble of={action} />
      <Trouble of={groups} />
      <ul>
        {!groups.value && !groups.failure && (
          <li>
            <Skeleton width="60%" />
          </li>
        )}
        {groups.value?.map((group) => (
          <Group key={group.lines.at(-1)} of={group} action={action} />
        ))}
      </ul>
      {unlisted > 0 && <small>{formatCount(unlisted)} more follow as you decide these.</small>}
    </div>
  );
}
