import { expect, test } from "vitest";
import { restOf } from "./parts";

const drafts = (...amounts: string[]) => amounts.map((amount, key) => ({ key, amount, categoryId: "", notes: "" }));

test.each([
  ["30.30", ["10.10"], "20.20"],
  ["0.30", ["0.1", "0.1", ""], "0.10"],
  ["3900", ["5000"], "-1100.00"],
  ["1.2345", ["1"], "0.2345"],
])("of %s, the parts %o leave %s", (whole, others, rest) => expect(restOf(whole, drafts(...others))).toBe(rest));
