import { counted, formatCount } from "../format/words";
import { Icon } from "../ui/icon";
import type { Action } from "../ui/use-action";
import { CategoryPicker } from "./category-picker";
import type { Selection } from "./use-selection";

const noGuesses = { category: null, suggestions: [] };

/** Lies over the tabs while rows are selected. */
export function SelectionBar({ selection, action }: { selection: Selection; action: Action }) {
  const { lines, select, apply, categorising, setCategorising } = selection;
  return (
    <div class="selection-bar cluster">
      <button type="button" class="quiet square" aria-label="Clear the selection" onClick={() => select([])}>
        <Icon name="close" />
      </button>
      <strong class="figures" role="status">
        {formatCount(lines.size)} selected
      </strong>
      <div class="cluster">
        <button type="button" class="small" onClick={() => setCategorising(true)}>
          Categorise
        </button>
        <button type="button" class="small" aria-busy={action.busy} onClick={() => action.run(() => apply("include"))}>
          Include
        </button>
        <button
          type="button"
          class="small"
          aria-busy={action.busy}
          onClick={() => action.run(() => apply("leave_out"))}
        >
          Leave out
        </button>
      </div>
      {categorising && (
        <CategoryPicker
          title={`Category for ${counted(lines.size, "row")}`}
          guesses={noGuesses}
          onChoose={(categoryId) => apply("categorise", categoryId).then(() => setCategorising(false))}
          onClose={() => setCategorising(false)}
        />
      )}
    </div>
  );
}
