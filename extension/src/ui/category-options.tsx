import type { Category } from "../api/types";

/** The budget's categories for a `select`, under their groups. */
export function CategoryOptions({ categories }: { categories: Category[] }) {
  const groups = [...new Set(categories.map(({ group }) => group))];
  const optionsOf = (wanted: Category["group"]) =>
    categories
      .filter(({ group }) => group === wanted)
      .map(({ id, name }) => (
        <option key={id} value={id}>
          {name}
        </option>
      ));
  return (
    <>
      {groups.map((group) =>
        group ? (
          <optgroup key={group} label={group}>
            {optionsOf(group)}
          </optgroup>
        ) : (
          optionsOf(group)
        ),
      )}
    </>
  );
}
