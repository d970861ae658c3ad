import type { Import } from "../api/types";
import { formatMoney } from "./money";

/** What an import made of the balances, as a sentence; empty if it left them alone. */
export const describeBalances = (balances: Import["balances"]) =>
  balances
    .map(
      ({ accountName, amount, currency }) => `The balance of ${accountName} became ${formatMoney(amount, currency)}.`,
    )
    .join(" ");
