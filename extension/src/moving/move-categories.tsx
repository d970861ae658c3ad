import type { FileLabel } from "../api/types";
import { counted, formatCount } from "../format/words";
import { useReview } from "../review/review-context";
import { CategoryOptions } from "../ui/category-options";
import { create, guess, isNew, kindOf, kinds, labelPick, type Picks } from "./move";
import { MoveLine } from "./move-line";

/** With more labels than this, the groups start closed. */
const mostShown = 30;
const guessed = "Guess for each row";

const describeNew = (label: FileLabel) =>
  label.creates?.name === label.name ? kinds[kindOf(label)] : `New: ${label.creates?.name}`;

const creations = (label: FileLabel) =>
  new Map([[create, describeNew(label)], ...Object.entries(kinds).filter(([kind]) => kind !== kindOf(label))]);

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
        shown={creations(each).get(value) ?? categories.find(({ id }) => String(id) === value)?.name ?? guessed}
        onPick={(picked) => onPicks({ ...picks, labels: new Map(picks.labels).set(each.label, picked) })}
        options={() => (
          <>
            {each.creates &&
              picks.createCategories &&
              [...creations(each)].map(([pick, words]) => (
                <option key={pick} value={pick}>
                  {words}
                </option>
              ))}
            <option value={guess}>{guessed}</option>
            <CategoryOptions categories={categories} />
          </>
        )}
      />
    );
  }

  function section(group: string) {
    const members = labels.filter((each) => (each.group ?? "") === group);
    const created = members.filter((each) => isNew(labelPick(each, picks))).length;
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
