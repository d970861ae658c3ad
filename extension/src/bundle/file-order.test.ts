import { expect, test } from "vitest";
import type { Import } from "../api/types";
import { inDisplayOrder, shortName } from "./file-order";

const file = (name: string, accountName: string, from: string, status = "ready") =>
  ({
    fileName: `Statements 2026/${name}`,
    status,
    accounts: [{ accountName, from }],
    counts: { possibleDuplicate: 0, invalid: 0, failed: 0 },
  }) as Import;

test("files that need the user come first, then each account's in order, under their own names", () => {
  const files = [
    file("d", "Visa", "2026-01-01"),
    file("c", "Checking", "2026-02-01"),
    file("b", "Checking", "2026-01-01"),
    file("a", "Visa", "2026-03-01", "needs_input"),
  ];
  expect(inDisplayOrder(files).map(shortName)).toEqual(["a", "b", "c", "d"]);
});
