import { expect, test } from "vitest";
import { readGauge } from "./quota-gauge";

const now = Date.parse("2026-03-01T12:00:00Z");
const quota = {
  limit: 100,
  remaining: 25,
  resetsAt: "2026-03-01T12:00:42Z",
  queued: 0,
  waitingFor: null,
  retryAt: null,
};

test("the gauge shows what is left and does not count down while nothing waits for the reset", () => {
  expect(readGauge(quota, now)).toEqual({
    share: 0.25,
    headline: "25 of 100 requests left",
    detail: "Lunch Money's quota",
  });
});

test("after the reset the gauge is full, though nothing new was announced", () => {
  expect(readGauge(quota, now + 60_000)).toMatchObject({ share: 1, headline: "100 of 100 requests left" });
});

test("while waiting for quota it says so", () => {
  const waiting = { ...quota, remaining: 0, waitingFor: "quota", retryAt: quota.resetsAt } as const;
  expect(readGauge(waiting, now)?.detail).toBe("Waiting for quota, going on in 0:42");
});

test("an unknown quota is not shown", () => {
  const unknown = { ...quota, limit: null, remaining: null, resetsAt: null };
  expect(readGauge(unknown, now)).toBeUndefined();
});
