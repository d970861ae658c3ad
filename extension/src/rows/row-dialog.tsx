import { changeRow } from "../api/imports";
import type { Row, RowChange } from "../api/types";
import { useReview } from "../review/review-context";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Notice } from "../ui/notice";
import { Lookalike } from "./lookalike";
import { isIncluded } from "./statuses";

const isProblem = ({ status }: Row) => status === "invalid" || status === "failed";

/** Only what differs is sent, so that the rest still follows the file if it is read another way. */
export function changesTo(row: Row, fields: Fields): RowChange {
  const edited = (["date", "amount", "payee", "notes"] as const).filter((name) => fields(name) !== (row[name] ?? ""));
  const include = fields("include") !== "";
  return {
    ...Object.fromEntries(edited.map((name) => [name, fields(name)])),
    ...(fields("account") && { account: fields("account") }),
    ...((include !== isIncluded(row) || isProblem(row)) && { include }),
  };
}

/** A line that could not be read may not say which of the file's accounts it belongs to. */
function AccountField() {
  const names = new Map(useReview().item.accounts.map(({ account, accountName }) => [account, accountName]));
  return (
    <label class="field">
      Account
      <select name="account">
        {[...names].map(
          ([account, name]) =>
            account && (
              <option key={account} value={account}>
                {name}
              </option>
            ),
        )}
      </select>
    </label>
  );
}

export function RowDialog({ row, onClose }: { row: Row; onClose(): void }) {
  const { item, live } = useReview();
  const save = (fields: Fields) => live.after(changeRow(item.id, row.line, changesTo(row, fields))).then(onClose);
  return (
    <Dialog title={`Line ${row.line}`} onClose={onClose}>
      {row.message && <Notice tone={isProblem(row) ? "bad" : "plain"}>{row.message}</Notice>}
      {row.lookalike && <Lookalike row={row} />}
      <Form submit="Save" onSubmit={save} onCancel={onClose}>
        <label class="field">
          Payee
          <input name="payee" defaultValue={row.payee} maxLength={140} />
          {row.originalPayee && <small>The bank wrote: {row.originalPayee}</small>}
        </label>
        <div class="columns">
          <label class="field">
            Date
            <input name="date" type="date" defaultValue={row.date ?? ""} required />
          </label>
          <label class="field">
            Amount
            <input name="amount" type="number" step="0.0001" defaultValue={row.amount ?? ""} required />
            <small>Money out is negative.</small>
          </label>
        </div>
        {row.status === "invalid" && !row.account && <AccountField />}
        <label class="field">
          Notes
          <input name="notes" defaultValue={row.notes ?? ""} maxLength={350} />
        </label>
        <label class="choice">
          <input name="include" type="checkbox" defaultChecked={isIncluded(row) || isProblem(row)} />
          Include this row in the import
        </label>
      </Form>
    </Dialog>
  );
}
