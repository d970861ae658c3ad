import { afterEach, expect, test, vi } from "vitest";
import { formatCountdown, formatDuration, secondsUntil } from "./time";

afterEach(() => {
  vi.unstubAllEnvs();
});

test.each(["Pacific/Honolulu", "Pacific/Kiritimati"])("a day stays the same day in %s", async (zone) => {
  vi.stubEnv("TZ", zone);
  vi.resetModules();
  const { formatDay } = await import("./time");
  expect(formatDay("2026-03-01")).toBe(new Date(2026, 2, 1).toLocaleDateString(undefined, { dateStyle: "medium" }));
});

test.each([
  [0.2, "1 s"],
  [59, "59 s"],
  [100, "2 min"],
  [3599, "1 h 0 min"],
  [5400, "1 h 30 min"],
])("%d seconds are about %s", (seconds, expected) => {
  expect(formatDuration(seconds)).toBe(expected);
});

test("a countdown shows minutes and seconds, and stops at zero", () => {
  const now = Date.parse("2026-03-01T12:00:00Z");
  expect(formatCountdown(secondsUntil("2026-03-01T12:01:05Z", now))).toBe("1:05");
  expect(formatCountdown(secondsUntil("2026-03-01T11:59:00Z", now))).toBe("0:00");
});
