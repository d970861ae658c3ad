import { formatMoney } from "./money";
import { formatDay } from "./time";

// Only whole words match, so that a file name such as 2026-03-01.csv stays as it is.
const amounts = /(?<= )(-?\d+\.\d{2,4})(?: ([A-Z]{3}))?(?=[,;.]?(?: |$))/g;
const days = /(?<= )\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?=[,;.]?(?: |$))/g;

/** The service writes a day as 2026-03-01 and an amount as -9.00 USD. This spells them as the rest of the page does. */
export const inLocale = (sentence: string, usualCurrency?: string) =>
  sentence
    .replace(amounts, (_, amount: string, currency?: string) => formatMoney(amount, currency ?? usualCurrency))
    .replace(days, (day) => formatDay(day));
