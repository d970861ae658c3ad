import { describe, expect, test } from "vitest";
import { geometry, stretchAround } from "./geometry";

const viewHeight = 600;
const rowHeight = 56;
const view = { height: viewHeight, rowHeight };

describe.each([20, 100_000, 500_000])("in a list of %d rows", (total) => {
  const list = geometry(total, view);
  const bottom = list.height - viewHeight;

  test("the scroll bar's ends show the first row and the last", () => {
    expect(list.inSight(0).first).toBe(0);
    expect(list.inSight(bottom).end).toBe(total);
    expect(list.topOf(total - 1, bottom) + rowHeight).toBeCloseTo(list.height);
  });

  test("any row can be brought wholly into sight, from above or below", () => {
    for (const index of [0, 1, Math.floor(total / 3), total - 2, total - 1]) {
      for (const from of [0, bottom]) {
        const scrollTop = list.scrollTopFor(index, from);
        const top = list.topOf(index, scrollTop) - scrollTop;
        expect(top).toBeGreaterThan(-0.01);
        expect(top + rowHeight).toBeLessThan(viewHeight + 0.01);
      }
    }
  });

  test("the list is no taller than Firefox can lay out", () => {
    expect(list.height).toBeLessThan(17_000_000);
  });
});

test("a row already in sight does not move the list", () => {
  expect(geometry(1000, view).scrollTopFor(12, 500)).toBe(500);
});

test.each([0, 49, 50, 99, 12_345])("the stretch held at row %d covers a tall screen", (first) => {
  const { offset, limit } = stretchAround(first);
  expect(offset).toBeLessThanOrEqual(Math.max(0, first - 10));
  expect(offset + limit).toBeGreaterThan(first + 80);
});
