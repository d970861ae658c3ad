import type { Difference } from "../api/types";
import { formatMoney, magnitude } from "../format/money";
import { formatDay } from "../format/time";

export const kindTitles: Record<Difference["kind"], string> = {
  missing: "Missing from your budget",
  extra: "Only in your budget",
  changed: "With another amount",
  balance: "The balance",
  unproved: "Statements that do not add up",
};

export function describeDifference({ kind, payee, amount, date, line }: Difference, currency: string): string {
  const sum = formatMoney(magnitude(amount), currency);
  switch (kind) {
    case "missing":
      return `The bank has ${payee} for ${sum}, and your budget does not.`;
    case "extra":
      return `Your budget has ${payee} for ${sum}, and the bank does not.`;
    case "changed":
      return `${payee} has another amount in your budget than at the bank.`;
    case "balance":
      return `The account's balance is not the bank's of ${formatDay(date)}.`;
    case "unproved":
      return line
        ? `Line ${line} of ${payee} could not be read. Download those days again.`
        : `The balances of ${payee} differ from its rows by ${sum}. Download those days again.`;
  }
}
