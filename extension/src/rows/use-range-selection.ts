import { useLayoutEffect, useRef } from "preact/hooks";
import type { RowWindow } from "./use-row-window";
import type { Selection } from "./use-selection";

/** Turns gestures on positions in the list into selected lines. A range may reach past the rows that are loaded. */
export function useRangeSelection(rows: RowWindow, { lines, select }: Selection) {
  /** Where a range starts, and what was selected beside it. */
  const anchor = useRef<{ index: number; others: number[] }>(undefined);
  const rangesAsked = useRef(0);

  /** The next range starts at the cursor, and one that is still being looked up no longer counts. */
  function dropAnchor() {
    anchor.current = undefined;
    rangesAsked.current++;
  }

  useLayoutEffect(() => void (lines.size === 0 && dropAnchor()), [lines]);

  async function selectBetween(one: number, other: number, others: number[]) {
    const asked = ++rangesAsked.current;
    const between = await rows.linesBetween(Math.min(one, other), Math.max(one, other));
    if (asked === rangesAsked.current) {
      select([...others, ...between]);
    }
  }

  return {
    dropAnchor,

    toggle(index: number) {
      const line = rows.rowAt(index)?.line;
      if (line !== undefined) {
        const others = [...lines].filter((each) => each !== line);
        anchor.current = { index, others };
        select(lines.has(line) ? others : [...others, line]);
      }
    },

    extend(from: number, to: number) {
      anchor.current ??= { index: from, others: [...lines] };
      return selectBetween(anchor.current.index, to, anchor.current.others);
    },

    all: () => selectBetween(0, rows.total - 1, []),
  };
}
