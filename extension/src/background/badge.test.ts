import { expect, test } from "vitest";
import type { Import } from "../api/types";
import { badgeFor } from "./badge";

const anImport = (status: Import["status"], counts: Partial<Import["counts"]> = {}, progress?: object) =>
  ({
    id: "1",
    fileName: "may.csv",
    status,
    counts: { new: 0, possibleDuplicate: 0, failed: 0, toReplace: 0, ...counts },
    progress,
  }) as Import;

test("the badge is blank when nothing runs or waits", () => {
  expect(badgeFor([anImport("done"), anImport("undone"), anImport("ready")]).text).toBe("");
});

test.each([
  anImport("needs_input"),
  anImport("paused"),
  anImport("ready", { new: 3 }),
  anImport("done", { failed: 1 }),
  anImport("done", { possibleDuplicate: 1 }),
])("an import that is $status with something left to do needs you", (waiting) => {
  expect(badgeFor([waiting])).toMatchObject({ text: "!", title: "Tiffin: may.csv waits for you." });
});

test("progress is over all running imports, and never rounds up to 100%", () => {
  const running = [
    anImport("sending", {}, { done: 899, total: 900 }),
    anImport("undoing", {}, { done: 100, total: 100 }),
  ];
  expect(badgeFor(running).text).toBe("99%");
});

test("progress does not hide an import that needs you", () => {
  const badge = badgeFor([anImport("sending", {}, { done: 1, total: 2 }), anImport("paused")]);
  expect(badge.title).toBe("Tiffin: 50% done. may.csv waits for you.");
});

test("it shows the needs that notifications tell, each once", () => {
  const needs = [
    { id: "gap", sentence: "Checking has a gap.", place: "/accounts/manual:1" },
    { id: "waits", sentence: "may.csv is paused.", place: "/imports/1" },
  ];
  expect(badgeFor([anImport("paused")], needs)).toMatchObject({
    text: "!",
    title: "Tiffin: Checking has a gap. And 1 more thing.",
  });
});

test("downloads on offer are counted", () => {
  expect(badgeFor([anImport("paused")], [], 2)).toMatchObject({ text: "+2", title: "Tiffin: import 2 downloads?" });
});
