import type { FileAccount } from "../api/types";
import { describeAccount } from "../review/account-picker";
import { useReview } from "../review/review-context";
import { accountPick, create, isOpen, newAccountName, newAccountPick, type Picks, skip } from "./move";
import { MoveLine } from "./move-line";
import { NewAccount } from "./new-account";

type Props = { picks: Picks; onPicks(picks: Picks): void };

export function MoveAccounts({ picks, onPicks }: Props) {
  const { item, accounts } = useReview();

  function line(each: FileAccount) {
    const value = accountPick(each, picks);
    const name = newAccountName(each, item);
    const options = [
      { id: create, name: "New account" },
      ...(item.accounts.length > 1 ? [{ id: skip, name: "Leave out" }] : []),
      ...accounts.map((account) => ({ id: account.id, name: describeAccount(account) })),
    ];
    return (
      <MoveLine
        key={each.name}
        name={name}
        rows={each.rows}
        note={isOpen(each) && (value === each.suggestion ? "a guess, so check it" : (each.reason ?? ""))}
        selectLabel={`Account for ${name}`}
        value={value}
        shown={options.find(({ id }) => id === value)?.name ?? each.accountName ?? ""}
        onPick={(picked) => onPicks({ ...picks, accounts: new Map(picks.accounts).set(each.name, picked) })}
        options={() =>
          options.map(({ id, name }) => (
            <option key={id} value={id}>
              {name}
            </option>
          ))
        }
      >
        {value === create && (
          <NewAccount
            of={each}
            name={name}
            pick={newAccountPick(each, picks)}
            onPick={(pick) => onPicks({ ...picks, newAccounts: new Map(picks.newAccounts).set(each.name, pick) })}
          />
        )}
      </MoveLine>
    );
  }

  return (
    <section class="card">
      <h2>Accounts</h2>
      <ul class="move-lines">{item.accounts.map(line)}</ul>
    </section>
  );
}
