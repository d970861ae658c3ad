import { useState } from "preact/hooks";
import { changeImport } from "../api/imports";
import type { BalanceMode } from "../api/types";
import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Icon } from "../ui/icon";
import { useReview, usualCurrency } from "./review-context";

export function SendOptions() {
  const review = useReview();
  const { item, live } = review;
  const { closingBalance: closing, options } = item;
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);

  const closingAmount = closing && formatMoney(closing.amount, usualCurrency(review));
  const balances: Record<BalanceMode, string> = {
    keep: "Balance stays as it is",
    statement: `Balance becomes ${closingAmount ?? "the statement's"}`,
    adjust: "Balance moves by the rows sent",
  };
  const modes: BalanceMode[] = closing ? ["keep", "statement", "adjust"] : ["keep", "adjust"];

  function save(fields: Fields) {
    const balance = modes.find((mode) => mode === fields("balance"));
    return live.after(changeImport(item.id, { balance, applyRules: fields("applyRules") !== "" })).then(close);
  }

  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        <Icon name="options" />
        Options
      </button>
      {open && (
        <Dialog title="When the rows are sent" onClose={close}>
          <Form submit="Save" onSubmit={save} onCancel={close}>
            <div class="stack tight" role="radiogroup" aria-label="The account's balance">
              {modes.map((mode) => (
                <label key={mode} class="choice">
                  <input type="radio" name="balance" value={mode} defaultChecked={mode === options.balance} />
                  {balances[mode]}
                </label>
              ))}
              {closing && (
                <small>
                  The statement's balance is from {formatDay(closing.date)}, which is{" "}
                  {closing.newerThanAccount ? "newer" : "no newer"} than the account's.
                </small>
              )}
            </div>
            <label class="choice">
              <input type="checkbox" name="applyRules" defaultChecked={options.applyRules} />
              Run Lunch Money's own rules on the new rows
            </label>
          </Form>
        </Dialog>
      )}
    </>
  );
}
