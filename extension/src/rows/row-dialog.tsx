import { useState } from "preact/hooks";
import { changeRow } from "../api/rows";
import type { Row, RowChange } from "../api/types";
import { Original } from "../review/original";
import { useReview } from "../review/review-context";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Notice, Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { HeldAnswers } from "./held-answers";
import { Lookalike } from "./lookalike";
import { OtherLeg } from "./other-leg";
import { PairDialog } from "./pair-dialog";
import { SplitDialog } from "./split-dialog";
import { isComplete, isIncluded, mayBeSent } from "./statuses";

const isProblem = ({ status }: Row) => status === "invalid" || status === "failed";

/** Only what differs is sent, so that the rest still follows the file if it is read another way. */
function changesTo(row: Row, fields: Fields): RowChange {
  const include = fields("include") !== "";
  if (!include && !isComplete(row)) {
    return { include };
  }
  const edited = (["date", "amount", "payee", "notes"] as const).filter((name) => fields(name) !== (row[name] ?? ""));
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
  const [include, setInclude] = useState(isIncluded(row) || isProblem(row));
  const answer = useAction();
  const [next, setNext] = useState<"split" | "pair">();
  const required = include || isComplete(row);
  if (next) {
    return next === "split" ? <SplitDialog row={row} onClose={onClose} /> : <PairDialog row={row} onClose={onClose} />;
  }
  if (!isComplete(row) && item.accounts.every(({ account }) => !account)) {
    return (
      <Dialog title={`Line ${row.line}`} onClose={onClose}>
        <Notice tone="bad">{row.message}</Notice>
        <p>Choose the account first. Then you can correct this line, or leave it out.</p>
      </Dialog>
    );
  }
  return (
    <Dialog title={isComplete(row) ? `Edit ${row.payee || "this row"}` : `Line ${row.line}`} onClose={onClose}>
      {row.message && <Notice tone={isProblem(row) ? "bad" : "plain"}>{row.message}</Notice>}
      <Original item={item} line={row.line} />
      {row.lookalike && <Lookalike row={row} />}
      {row.status === "possible_duplicate" && (
        <HeldAnswers rows={[row]} lines={[row.line]} action={answer} onAnswered={onClose} />
      )}
      <OtherLeg row={row} action={answer} onParted={onClose} />
      <Trouble of={answer} />
      {isComplete(row) && mayBeSent(row) && (
        <div class="cluster">
          <button type="button" class="small" onClick={() => setNext("split")}>
            {row.parts.length > 0 ? "Change the split" : "Split"}
          </button>
          {row.status === "new" && !row.transfer && (
            <button type="button" class="small" onClick={() => setNext("pair")}>
              Pair as a transfer
            </button>
          )}
        </div>
      )}
      <Form submit="Save" onSubmit={save} onCancel={onClose}>
        <label class="field">
          Payee
          {/* The payee of a line that could not be read is the whole line. */}
          <input
            name="payee"
            autofocus
            defaultValue={isComplete(row) ? row.payee : ""}
            maxLength={140}
            required={required}
          />
          {row.originalPayee && <small>The bank wrote: {row.originalPayee}</small>}
        </label>
        <div class="columns">
          <label class="field">
            Date
            <input name="date" type="date" defaultValue={row.date ?? ""} required={required} />
          </label>
          <label class="field">
            Amount
            <input name="amount" type="number" step="0.0001" defaultValue={row.amount ?? ""} required={required} />
            <small>Money out is negative.</small>
          </label>
        </div>
        {!isComplete(row) && !row.account && <AccountField />}
        <label class="field">
          Notes
          <input name="notes" defaultValue={row.notes ?? ""} maxLength={349} />
        </label>
        <label class="choice">
          <input
            name="include"
            type="checkbox"
            checked={include}
            onChange={(event) => setInclude(event.currentTarget.checked)}
          />
          Include this row in the import
        </label>
      </Form>
    </Dialog>
  );
}
