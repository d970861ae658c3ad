import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { getRows } from "../api/imports";
import { useReview } from "../review/review-context";
import { useLoaded } from "../ui/use-loaded";
import type { Filter } from "./filters";
import { geometry, stretchAround } from "./geometry";

const spareRows = 6;

/** Holds only the rows near the view, however many the import has. */
export function useRowWindow(filter: Filter, search: string) {
  const { item, revision } = useReview();
  const scroller = useRef<HTMLDivElement>(null);
  const [view, setView] = useState({ scrollTop: 0, height: 0 });
  const knownTotal = useRef(0);

  function measure() {
    setView({ scrollTop: scroller.current?.scrollTop ?? 0, height: scroller.current?.clientHeight ?? 0 });
  }

  useLayoutEffect(() => {
    const observer = new ResizeObserver(measure);
    observer.observe(scroller.current ?? document.body);
    return () => observer.disconnect();
  }, []);

  useLayoutEffect(() => scroller.current?.scrollTo(0, 0), [filter, search]);

  const { offset, limit } = stretchAround(geometry(knownTotal.current, view.height).inSight(view.scrollTop).first);
  const stretch = useLoaded(
    async () => ({ offset, ...(await getRows(item.id, { ...filter.query, search, offset, limit })) }),
    [filter, search, offset, revision, item.counts.sent, item.counts.undone],
  );
  const total = stretch.value?.total ?? 0;
  knownTotal.current = total;

  const list = geometry(total, view.height);
  const { first, end } = list.inSight(view.scrollTop);
  const from = Math.max(0, first - spareRows);
  const count = Math.max(0, Math.min(total, end + spareRows) - from);

  return {
    scroller,
    stretch,
    total,
    height: list.height,
    pageSize: Math.max(1, end - first - 1),
    indexes: Array.from({ length: count }, (_, index) => from + index),
    top: list.topOf(from, view.scrollTop),
    onScroll: measure,
    rowAt: (index: number) => stretch.value?.rows[index - stretch.value.offset],
    reveal(index: number) {
      scroller.current?.scrollTo(0, list.scrollTopFor(index, scroller.current.scrollTop));
      scroller.current?.scrollIntoView({ block: "nearest" });
    },
  };
}
