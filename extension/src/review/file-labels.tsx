import { useState } from "preact/hooks";
import { changeImport, listFileLabels } from "../api/imports";
import { mapLabel } from "../api/memory";
import type { FileLabel, LabelChange } from "../api/types";
import { counted, formatCount } from "../format/words";
import { CategoryOptions } from "../ui/category-options";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { isPreview, useReview } from "./review-context";
import "./mapping.css";

const undecided = "undecided";

const isUnmatched = ({ category, confirmed }: FileLabel) => !category && !confirmed;

function LabelLine({ of }: { of: FileLabel }) {
  const { label, name, rows, category, confirmed, creates } = of;
  const { item, live, categories } = useReview();
  const action = useAction({ mayOverlap: true });
  const choose = (choice: Pick<LabelChange, "categoryId" | "create" | "income">) =>
    action.run(() => live.after(mapLabel({ label, importId: item.id, ...choice })));
  return (
    <li>
      <div>
        <h3>{label}</h3>
        <small>
          {counted(rows, "row")} · {confirmed ? "remembered" : category ? "suggested" : "no match"}
        </small>
      </div>
      <div class="stack tight">
        <select
          aria-label={`Category for ${label}`}
          value={isUnmatched(of) ? undecided : (category?.id ?? "")}
          onChange={({ currentTarget: { value } }) => choose({ categoryId: Number(value) || null })}
        >
          {isUnmatched(of) && (
            <option value={undecided} disabled>
              Choose a category…
            </option>
          )}
          <option value="">Ignore it</option>
          <CategoryOptions categories={categories} />
        </select>
        {/* Not an option of the list, which an arrow key would pass over and so choose. */}
        {!category?.name.includes(name ?? label) && (
          <button type="button" class="link" onClick={() => choose({ create: true, income: creates?.income })}>
            Create “{creates?.name ?? name ?? label}”
          </button>
        )}
        <Trouble of={action} />
      </div>
    </li>
  );
}

/** Maps the categories that the file itself names onto the budget's. */
export function FileLabels() {
  const { item, live, revision } = useReview();
  const [open, setOpen] = useState(false);
  const action = useAction();
  const loaded = useLoaded(() => listFileLabels(item.id), [revision]);
  const labels = loaded.value ?? [];
  const unmatched = labels.filter(isUnmatched).length;
  const missing = labels.filter(({ creates }) => creates).length;
  if (labels.length === 0 || !isPreview(item)) {
    return <Trouble of={loaded} />;
  }

  const createAll = () => action.run(() => live.after(changeImport(item.id, { createCategories: true })));
  return (
    <>
      <button type="button" class="link" onClick={() => setOpen(true)}>
        Match the file's {counted(labels.length, "category", "categories")}
        {unmatched > 0 && ` (${formatCount(unmatched)} with no match)`}
      </button>
      {open && (
        <Dialog title="The file's own categories" wide onClose={() => setOpen(false)}>
          <p class="soft">What you choose here is remembered for later imports.</p>
          <ul class="lines mapping">
            {labels.map((each) => (
              <LabelLine key={each.label} of={each} />
            ))}
          </ul>
          <Trouble of={action} />
          <div class="cluster end">
            {missing > 0 && (
              <button type="button" onClick={createAll}>
                Create {counted(missing, "missing category", "missing categories")}
              </button>
            )}
            <button type="button" class="primary" onClick={() => setOpen(false)}>
              Done
            </button>
          </div>
        </Dialog>
      )}
    </>
  );
}
