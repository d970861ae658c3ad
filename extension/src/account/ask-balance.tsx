import { useState } from "preact/hooks";
import { setBalance } from "../api/coverage";
import type { AccountCoverage } from "../api/types";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";

/** For an account whose files state no balance, and which had none to go on from. */
export function AskBalance({ of: { account, accountName, owed } }: { of: AccountCoverage }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  const save = (typed: string) => setBalance(account, owed ? `-${typed}`.replace("--", "") : typed).then(close);
  return (
    <>
      <button type="button" class="link" onClick={() => setOpen(true)}>
        Give today's balance
      </button>
      {open && (
        <Dialog title={`Today's balance of ${accountName}`} onClose={close}>
          <Form submit="Set the balance" onSubmit={(fields) => save(fields("amount"))} onCancel={close}>
            <label class="field">
              {owed ? "What you owe today" : "What it holds today"}
              <input name="amount" type="number" step="any" required />
              <small>Its files state no balance. From now on, Tiffin adds their rows to this one.</small>
            </label>
          </Form>
        </Dialog>
      )}
    </>
  );
}
