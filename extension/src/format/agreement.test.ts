import { expect, test } from "vitest";
import type { Reconciliation } from "../api/types";
import { describeFit, describeRows } from "./agreement";

const account = (rest: Partial<Reconciliation>) =>
  ({
    accountName: "St. Ann",
    currency: "usd",
    difference: "0",
    newRows: 2,
    sentRows: 0,
    heldRows: 0,
    invalidRows: 0,
    differences: 0,
    elsewhere: 0,
    agrees: false,
    ...rest,
  }) as Reconciliation;

const gap = { from: "2026-01-31", to: "2026-03-01", amount: "-9.00" };

test.each<[Partial<Reconciliation>, RegExp]>([
  [{ agrees: true, continues: "2026-02-01" }, /^Continues February, and agrees with the bank\.$/],
  [{ heldRows: 1 }, /^It holds 1 row for you/],
  [{ differences: 1, difference: "-9.00" }, /9\.00 less than the bank shows/],
  [{ gap, elsewhere: 1 }, /^There is a gap of .*9\.00 between .*; apart from that/],
  [{ gap, elsewhere: 2 }, /it also leaves one thing/],
  [{}, /has yet to be checked/],
])("%o is told as %s", (facts, words) => expect(describeFit(account(facts))).toMatch(words));

test("an account's name may hold a full stop", () => expect(describeRows(account({}))).toBe("2 new rows for St. Ann."));
