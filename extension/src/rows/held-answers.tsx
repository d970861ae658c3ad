import { changeRows, type RowAction } from "../api/rows";
import type { Row } from "../api/types";
import { canChangeRows, useReview } from "../review/review-context";
import { singleClick } from "../ui/single-click";
import type { Action } from "../ui/use-action";

type Answer = { action: RowAction; one: string; all: string; means: string };

const answers: Answer[] = [
  { action: "same", one: "Same", all: "All the same", means: "Keep what Lunch Money has, and leave the row out" },
  { action: "different", one: "Different", all: "All different", means: "Import the row as well" },
  {
    action: "replace",
    one: "Replace",
    all: "Replace all",
    means: "Give the transaction in Lunch Money the bank's amount",
  },
];

type Props = { rows: Row[]; lines: number[]; action: Action; onAnswered?(): void };

/** The answers for a held row, or for several that are alike. */
export function HeldAnswers({ rows, lines, action, onAnswered }: Props) {
  const { item, live } = useReview();
  const give = (answer: Answer) => live.after(changeRows(item.id, lines, answer.action)).then(onAnswered);
  const offered = answers.filter((answer) => answer.action !== "replace" || rows.every((row) => row.replaceable));
  return (
    <div class="cluster held-answers">
      {offered.map((answer) => (
        <button
          key={answer.action}
          type="button"
          class="small"
          title={answer.means}
          disabled={!canChangeRows(item)}
          onClick={singleClick(() => action.run(() => give(answer)))}
        >
          {lines.length > 1 ? answer.all : answer.one}
        </button>
      ))}
    </div>
  );
}
