import { expect, test } from "vitest";
import { formatMoney } from "./money";

const plainSpaces = (text: string) => text.replaceAll(/\s/g, " ");

test.each([
  ["-4.5", "usd", "en-US", "−$4.50"],
  ["1234.5600", "eur", "de-DE", "1.234,56 €"],
  ["123456.78", "inr", "en-IN", "₹1,23,456.78"],
  ["-1200", "jpy", "en-US", "−¥1,200"],
  ["-0.00", "usd", "en-US", "$0.00"],
  ["12", null, "en-US", "12.00"],
  ["12", "not a code", "en-US", "12.00"],
])("%s in %s is written the %s way", (amount, currency, locale, expected) => {
  expect(plainSpaces(formatMoney(amount, currency, { locale }))).toBe(expected);
});

// Browsers do this, and Node does from 20 on.
test.skipIf(process.version.startsWith("v18."))("an amount too exact for a float keeps every digit", () => {
  expect(formatMoney("90071992547409.9301", "usd", { locale: "en-US" })).toBe("$90,071,992,547,409.9301");
});

test("decimals that the currency does not have are shown, not rounded away", () => {
  expect(formatMoney("3.005", "eur", { locale: "en-US" })).toBe("€3.005");
});

test("money in gets a plus where the sign matters", () => {
  expect(formatMoney("25", "usd", { locale: "en-US", signed: true })).toBe("+$25.00");
});
