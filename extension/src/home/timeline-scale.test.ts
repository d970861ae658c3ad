import { expect, test } from "vitest";
import { place, scaleFor } from "./timeline-scale";

const firstDays = (coveredDays: string[], today: string) =>
  scaleFor(coveredDays, today).months.map((month) => new Date(month).toISOString().slice(0, 10));

test("the scale ends with this month, and spans four to twelve", () => {
  expect(firstDays(["2026-01-20"], "2026-02-03")).toEqual(["2025-11-01", "2025-12-01", "2026-01-01", "2026-02-01"]);
  expect(firstDays(["2025-09-30"], "2026-02-03")).toHaveLength(6);
  expect(firstDays(["2014-01-01", "2031-01-01"], "2026-02-03")).toHaveLength(12);
});

test("a period includes its last day, and is cut at the scale's edges", () => {
  const scale = scaleFor([], "2026-04-10");
  expect(place(scale, { from: "2020-01-01", to: "2026-03-01" })).toEqual({ left: 0, width: 0.5 });
  expect(place(scale, { from: "2026-03-02", to: "2027-01-01" })).toEqual({ left: 0.5, width: 0.5 });
  expect(place(scale, { from: "2025-01-01", to: "2025-12-31" })).toBeUndefined();
});
