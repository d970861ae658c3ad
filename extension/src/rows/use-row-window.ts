import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { getRows, listLines, type RowFilter } from "../api/rows";
import { useReview } from "../review/review-context";
import { useLoaded } from "../ui/use-loaded";
import { geometry, stretchAround } from "./geometry";

const spareRows = 6;

export type RowWindow = ReturnType<typeof useRowWindow>;

/** Loads only the rows near the view. Until the first reply, it has `expected` placeholders. */
export function useRowWindow(filter: RowFilter, expected: number) {
  const { item, revision } = useReview();
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ scrollTop: 0, height: 0, rowHeight: 40 });
  const knownTotal = useRef(expected);

  function measure() {
    const list = scroller.current;
    if (list) {
      // The style sheet makes rows taller where they are narrow.
      const rowHeight = Number.parseFloat(getComputedStyle(list).getPropertyValue("--row-height"));
      const headHeight = list.querySelector(".head")?.clientHeight ?? 0;
      setView({ scrollTop: list.scrollTop, height: list.clientHeight - headHeight, rowHeight });
    }
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(scroller.current ?? document.body);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => scroller.current?.scrollTo(0, 0), [filter]);

  const { offset, limit } = stretchAround(geometry(knownTotal.current, view).inSight(view.scrollTop).first);
  const stretch = useLoaded(
    async () => ({ offset, ...(await getRows(item.id, { ...filter, offset, limit })) }),
    [filter, offset, revision, item.counts.sent, item.counts.undone],
  );
  const total = stretch.value?.total ?? expected;
  knownTotal.current = total;

  const list = geometry(total, view);
  const { first, end } = list.inSight(view.scrollTop);
  const from = Math.max(0, first - spareRows);
  const count = Math.max(0, Math.min(total, end + spareRows) - from);
  const rowAt = (index: number) => stretch.value?.rows[index - stretch.value.offset];

  return {
    scroller,
    stretch,
    total,
    height: list.height,
    pageSize: Math.max(1, end - first - 1),
    indexes: Array.from({ length: count }, (_, index) => from + index),
    top: list.topOf(from, view.scrollTop),
    onScroll: measure,
    rowAt,

    async linesBetween(first: number, last: number): Promise<number[]> {
      const loaded = stretch.value;
      return loaded && rowAt(first) && rowAt(last)
        ? loaded.rows.slice(first - loaded.offset, last + 1 - loaded.offset).map(({ line }) => line)
        : (await listLines(item.id, filter)).slice(first, last + 1);
    },

    reveal(index: number) {
      scroller.current?.scrollTo(0, list.scrollTopFor(index, scroller.current.scrollTop));
      scroller.current?.scrollIntoView({ block: "nearest" });
    },
  };
}
