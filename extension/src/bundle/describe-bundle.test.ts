import { expect, test } from "vitest";
import type { Bundle, Counts, Import } from "../api/types";
import { describeBundleState } from "./bundle-state";
import { bundleLeftovers, bundleTitle } from "./describe-bundle";

const none = {
  new: 0,
  duplicate: 0,
  possibleDuplicate: 0,
  invalid: 0,
  excluded: 0,
  sent: 0,
  failed: 0,
  undone: 0,
  toReplace: 0,
  replaced: 0,
};

const file = (status: Import["status"], counts: Partial<Counts> = {}) =>
  ({
    status,
    counts: { ...none, ...counts },
    accounts: [{ account: "manual:1" }],
  }) as Import;

const bundle = (imports: Import[], counts: Partial<Counts>, ready: Partial<Counts> = {}) =>
  ({ imports, counts: { ...none, ...counts }, ready: { ...none, ...ready } }) as Bundle;

test("the title counts only what the button would import", () => {
  const files = bundle(
    [file("ready", { new: 3 }), file("ready", { new: 1 }), file("needs_input", { new: 9 })],
    { new: 4 },
    { new: 4 },
  );
  expect(bundleTitle(files)).toBe("4 new transactions for 1 account");
  expect(bundleLeftovers(files)).toBe("1 file waits for your answer.");
});

test("what did not go in is named beside what did", () => {
  const files = bundle([file("done"), file("failed")], { sent: 5, failed: 2, invalid: 1 });
  expect(bundleTitle(files)).toBe("5 transactions imported");
  expect(bundleLeftovers(files)).toBe("Lunch Money refused 2. 1 line could not be read. 1 file could not be read.");
});

test("a bundle with an unreadable file or line is not called imported", () => {
  expect(describeBundleState([file("done", { sent: 5 }), file("failed")]).tone).toBe("bad");
  expect(describeBundleState([file("done", { sent: 5, invalid: 1 })]).tone).toBe("bad");
  expect(describeBundleState([file("done", { sent: 5 })]).text).toBe("Imported");
});

test("an undo that had to leave a transaction is still an undo", () => {
  expect(bundleTitle(bundle([file("undone")], { sent: 1, undone: 4 }))).toBe("Undone: 4 transactions removed");
});

test("an import that only replaced an amount says so", () => {
  expect(bundleTitle(bundle([file("done")], { duplicate: 1, replaced: 1 }))).toBe("1 amount corrected");
});
