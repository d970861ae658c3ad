import type { FileLabel } from "../api/types";
import { counted, formatCount } from "../format/words";
import { useReview } from "../review/review-context";
import { CategoryOptions } from "../ui/category-options";
import { create, guess, labelPick, type Picks } from "./move";
import { MoveLine } from "./move-line";

/** With more labels than this, the groups start closed. */
const mostShown = 30;
const guessed = "Guess for each row";

function describeNew({ name, creates }: FileLabel): string {
  const kind = creates?.transfer ? "transfer category" : creates?.income ? "income category" : "category";
  return creates?.name === name ? `New ${kind}` : `New: ${creates?.name}`;
}

type Props = { labels: FileLabel[]; picks: Picks; onPicks(picks: Picks): void };

export function MoveCategories({ labels, picks, onPicks }: Props) {
  const { categories } = useReview();
  const groups = [...new Set(labels.map(({ group }) => group ?? ""))].sort((one, other) =>
    one.localeCompare(other, undefined, { numeric: true }),
  );

  function line(each: FileLabel) {
    const value = labelPick(each, picks);
    return (
      <MoveLine
        key={each.label}
        name={each.name ?? each.label}
        rows={each.rows}
        selectLabel={`Category for ${each.label}`}
        value={value}
        shown={
          value === create ? describeNew(each) : (categories.find(({ id }) => String(id) === value)?.name ?? guessed)
        }
        onPick={(picked) => onPicks({ ...picks, labels: new Map(picks.labels).set(each.label, picked) })}
        options={() => (
          <>
            {each.creates && picks.createCategories && <option value={create}>{describeNew(each)}</option>}
            <option value={guess}>{guessed}</option>
            <CategoryOptions categories={categories} />
          </>
        )}
      />
    );
  }

  function section(group: string) {
    const members = labels.filter((each) => (each.group ?? "") === group);
    const created = members.filter((each) => labelPick(each, picks) === create).length;
    const list = <ul class="move-lines">{members.map(line)}</ul>;
    return group ? (
      <details key={group} open={labels.length <= mostShown}>
        <summary>
          <strong>{group}</strong>
          <small>{counted(members.length, "category", "categories")}</small>
          {created > 0 && <span class="pill good">{formatCount(created)} new</span>}
        </summary>
        {list}
      </details>
    ) : (
      list
    );
  }

  return (
    <section class="card">
      <div class="cluster apart">
        <h2>Categories</h2>
        {labels.some(({ creates }) => creates) && (
          <label class="choice">
            <input
              type="checkbox"
              checked={picks.createCategories}
              onChange={(event) => onPicks({ ...picks, createCategories: event.currentTarget.checked })}
            />
            Create the missing ones
          </label>
        )}
      </div>
      {groups.map(section)}
    </section>
  );
}
