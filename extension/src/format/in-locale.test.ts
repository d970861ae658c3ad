import { expect, test } from "vitest";
import { inLocale } from "./in-locale";
import { formatMoney } from "./money";
import { formatDay } from "./time";

test("an amount takes its own currency before the usual one", () => {
  expect(inLocale("A gap of -1200.50 EUR on 2026-03-01; it opens at 9.00.", "usd")).toBe(
    `A gap of ${formatMoney("-1200.50", "EUR")} on ${formatDay("2026-03-01")}; it opens at ${formatMoney("9.00", "usd")}.`,
  );
});

test("numbers in names stay as they are", () => {
  const sentence = "In 2026-03-01.csv and 03.2026.ofx: Saver 4.50%, Card 1.5 and Plan 2026-13-45.";
  expect(inLocale(sentence, "usd")).toBe(sentence);
});
