import { expect, test } from "vitest";
import type { Counts, Import, Progress } from "../api/types";
import { describeBundleState, totalProgress } from "./bundle-state";
import { bundleLeftovers, bundleTitle } from "./describe-bundle";

const none = { new: 0, duplicate: 0, possibleDuplicate: 0, invalid: 0, excluded: 0, sent: 0, failed: 0, undone: 0 };

const file = (status: Import["status"], counts: Partial<Counts> = {}, progress?: Partial<Progress>) =>
  ({
    status,
    counts: { ...none, ...counts },
    accounts: [{ account: "manual:1" }],
    overlaps: [] as string[],
    progress,
  }) as Import;

test("the title counts only what the button would import", () => {
  const files = [file("ready", { new: 3 }), file("ready", { new: 1 }), file("needs_input", { new: 9 })];
  expect(bundleTitle(files)).toBe("4 new transactions for 1 account");
  expect(bundleLeftovers(files)).toBe("1 file waits for your answer.");
});

test("what did not go in is named beside what did", () => {
  const files = [file("done", { sent: 5, failed: 2, invalid: 1 }), file("failed")];
  expect(bundleTitle(files)).toBe("5 transactions imported");
  expect(bundleLeftovers(files)).toBe("Lunch Money refused 2. 1 line could not be read. 1 file could not be read.");
});

test("a bundle with an unreadable file or line is not called imported", () => {
  expect(describeBundleState([file("done", { sent: 5 }), file("failed")]).tone).toBe("bad");
  expect(describeBundleState([file("done", { sent: 5, invalid: 1 })]).tone).toBe("bad");
  expect(describeBundleState([file("done", { sent: 5 })]).text).toBe("Imported");
});

test("the bar adds the files up, and names a wait for quota but not for each other", () => {
  const files = [
    file("queued", {}, { done: 0, total: 30, waitingFor: "earlier_import" }),
    file("sending", {}, { done: 5, total: 20, waitingFor: "quota" }),
    file("done", {}, { done: 10, total: 10 }),
  ];
  expect(totalProgress(files)).toMatchObject({ done: 15, total: 60, waitingFor: "quota" });
});
