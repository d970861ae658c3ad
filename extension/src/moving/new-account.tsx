import type { FileAccount } from "../api/types";
import { formatMoney } from "../format/money";
import { isOwed, type NewAccountPick } from "./move";

const typeNames = {
  cash: "Cash",
  credit: "Credit card",
  loan: "Loan",
  investment: "Investment",
  "other asset": "Other asset",
};

type Props = { of: FileAccount; name: string; pick: NewAccountPick; onPick(pick: NewAccountPick): void };

/** What a new account is to be. Its balance is asked for only where the export has none. */
export function NewAccount({ of, name, pick, onPick }: Props) {
  const question = isOwed(pick.type) ? "Owed today" : "Balance today";
  return (
    <div class="new-account">
      <select
        aria-label={`Type of ${name}`}
        value={pick.type}
        onChange={(event) => onPick({ ...pick, type: event.currentTarget.value })}
      >
        {Object.entries(typeNames).map(([type, words]) => (
          <option key={type} value={type}>
            {words}
          </option>
        ))}
      </select>
      {of.balance ? (
        <small class="figures">Ends at {formatMoney(of.balance)}</small>
      ) : (
        <input
          type="number"
          step="0.01"
          aria-label={`${question}: ${name}`}
          placeholder={question}
          value={pick.today}
          onInput={(event) => onPick({ ...pick, today: event.currentTarget.value })}
        />
      )}
    </div>
  );
}
