import { useState } from "preact/hooks";
import type { Account, FileAccount } from "../api/types";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import type { Change } from "./change";

const create = "create";
const skip = "skip";
const longestName = 45;

export const describeAccount = ({ name, currency, synced }: Account) =>
  `${name} · ${currency.toUpperCase()}${synced ? " · synced" : ""}`;

type Props = { of: FileAccount; accounts: Account[]; canSkip?: boolean; change: Change };

/** Chooses where one of the file's accounts goes. A file that names no account has one, named "". */
export function AccountPicker({ of: { name, account, accountName, skipped }, accounts, canSkip, change }: Props) {
  const [naming, setNaming] = useState(false);
  const action = useAction({ mayOverlap: true });
  const close = () => setNaming(false);
  const sendTo = (choice: string) => change({ accounts: { [name]: choice } });
  const choose = (choice: string) => (choice === create ? setNaming(true) : action.run(() => sendTo(choice)));
  const createNamed = (fields: Fields) => sendTo(`create:${fields("name")}`).then(close);

  return (
    <div class="stack tight">
      <select
        aria-label={name ? `Account for ${name}` : "Account"}
        value={skipped ? skip : (account ?? "")}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {!skipped && !accounts.some(({ id }) => id === account) && (
          <option value={account ?? ""} disabled>
            {accountName ?? "Choose an account…"}
          </option>
        )}
        {accounts.map((each) => (
          <option key={each.id} value={each.id}>
            {describeAccount(each)}
          </option>
        ))}
        {(canSkip || skipped) && <option value={skip}>Leave this account out</option>}
        {/* Last, since an arrow key chooses each option that it passes, and this one opens a dialog. */}
        <option value={create}>{name ? `Create “${name}”…` : "Create an account…"}</option>
      </select>
      <Trouble of={action} />
      {naming && (
        <Dialog title="Create an account" onClose={close}>
          <Form submit="Create in Lunch Money" onSubmit={createNamed} onCancel={close}>
            <label class="field">
              Name
              <input name="name" defaultValue={name.slice(0, longestName)} required maxLength={longestName} />
            </label>
          </Form>
        </Dialog>
      )}
    </div>
  );
}
