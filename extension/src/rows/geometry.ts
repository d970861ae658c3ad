// Firefox lays out nothing taller than about 17 million pixels, and positions lose precision well before that.
// A longer list gets this height, and scrolls faster than its scroll bar.
const maxHeight = 8_000_000;

/** Where things are in a list of `total` rows seen through a window of some height. Lengths are in pixels. */
export function geometry(total: number, { height: viewHeight, rowHeight }: { height: number; rowHeight: number }) {
  const fullHeight = total * rowHeight;
  const height = Math.min(fullHeight, maxHeight);
  const speed = fullHeight > height ? (fullHeight - viewHeight) / (height - viewHeight) : 1;

  return {
    height,

    /** The rows from `first` up to `end` are in sight. */
    inSight(scrollTop: number) {
      const top = scrollTop * speed;
      return { first: Math.floor(top / rowHeight), end: Math.min(total, Math.ceil((top + viewHeight) / rowHeight)) };
    },

    topOf: (index: number, scrollTop: number) => index * rowHeight - scrollTop * (speed - 1),

    /** The nearest scroll position that shows this row whole. */
    scrollTopFor(index: number, scrollTop: number) {
      const lowest = Math.ceil(((index + 1) * rowHeight - viewHeight) / speed);
      const highest = Math.floor((index * rowHeight) / speed);
      return Math.min(Math.max(scrollTop, lowest), highest);
    },
  };
}

const step = 50;

/** The range of rows to load. It moves in steps, and extends one step above and below the view. */
export function stretchAround(first: number) {
  return { offset: Math.max(0, Math.floor(first / step) - 1) * step, limit: 4 * step };
}
