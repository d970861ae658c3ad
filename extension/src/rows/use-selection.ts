import { useState } from "preact/hooks";
import { changeRows } from "../api/rows";
import { counted, formatCount } from "../format/words";
import { useReview } from "../review/review-context";

const none: ReadonlySet<number> = new Set();

/** Why the service skips some rows of a selection. */
const passedOver = {
  categorise: "sent, or could not be read",
  include: "included already, unreadable, or like a transaction in Lunch Money. Decide those one by one",
  leave_out: "sent, held, or not in the import anyway",
};

export type Selection = ReturnType<typeof useSelection>;

/** The rows that the user has ticked, by their lines, and what can be done to them together. */
export function useSelection() {
  const { item, live } = useReview();
  const [lines, setLines] = useState(none);
  const [remark, setRemark] = useState<string>();
  const [categorising, setCategorising] = useState(false);

  function select(chosen: Iterable<number>) {
    setLines(new Set(chosen));
    setRemark(undefined);
  }

  /** Clears the selection afterwards, since the changed rows may leave the current tab. */
  async function apply(action: keyof typeof passedOver, categoryId?: number) {
    const { changed } = await live.after(changeRows(item.id, [...lines], action, categoryId));
    select([]);
    if (changed < lines.size) {
      setRemark(
        `Changed ${formatCount(changed)} of ${counted(lines.size, "row")}. The rest are ${passedOver[action]}.`,
      );
    }
  }

  return { lines, select, apply, remark, categorising, setCategorising };
}
