import { useState } from "preact/hooks";
import { changeImport } from "../api/imports";
import type { FileAccount } from "../api/types";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useReview } from "./review-context";

const create = "create";
const longestName = 45;

/** Chooses where one of the file's accounts goes. A file with no account column has one, named "". */
export function AccountSelect({ of: { name, account, accountName } }: { of: FileAccount }) {
  const { item, live, accounts } = useReview();
  const [naming, setNaming] = useState(false);
  const action = useAction();
  const close = () => setNaming(false);

  function choose(choice: string) {
    if (choice === create) {
      setNaming(true);
    } else {
      action.run(() => live.after(changeImport(item.id, { accounts: { [name]: choice } })));
    }
  }

  const createNamed = (fields: Fields) =>
    live.after(changeImport(item.id, { accounts: { [name]: `create:${fields("name")}` } })).then(close);

  return (
    <div class="stack tight">
      <select
        aria-label={name ? `Account for ${name}` : "Account"}
        value={account ?? ""}
        onChange={(event) => choose(event.currentTarget.value)}
      >
        {!accounts.some(({ id }) => id === account) && (
          <option value={account ?? ""} disabled>
            {accountName ?? "Choose an account…"}
          </option>
        )}
        {accounts.map((each) => (
          <option key={each.id} value={each.id}>
            {each.synced ? `${each.name} (synced)` : each.name}
          </option>
        ))}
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
