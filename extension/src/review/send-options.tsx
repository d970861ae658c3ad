import { useState } from "preact/hooks";
import type { Import, ImportChange } from "../api/types";
import { formatDay } from "../format/time";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Icon } from "../ui/icon";
import { useReview } from "./review-context";

type Options = Import["options"];

const balanceChoices: Record<Options["balance"], string> = {
  statement: "Follows the bank",
  adjust: "Moves by the imported rows",
  keep: "Is left alone",
};

/** The options that are not as usual, in words. */
export const describeOptions = ({ from, balance, applyRules }: Options) =>
  [
    from && `From ${formatDay(from)}`,
    balance === "adjust" && "Moves the balance",
    balance === "keep" && "Leaves the balance alone",
    applyRules && "Runs Lunch Money's rules",
  ].filter((words) => typeof words === "string");

/** The balance is named only if it was changed here, since it otherwise follows the account's remembered choice. */
function changeOf(options: Options, fields: Fields): ImportChange {
  const balance = fields("balance") as Options["balance"];
  return {
    from: fields("from"),
    applyRules: fields("applyRules") !== "",
    ...(balance !== options.balance && { balance }),
  };
}

export function SendOptions() {
  const { item, live } = useReview();
  const { options } = item;
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <button type="button" onClick={() => setOpen(true)}>
        <Icon name="options" />
        Options
      </button>
      {open && (
        <Dialog title="Options for this import" onClose={close}>
          <Form
            submit="Save"
            onSubmit={(fields) => live.change(changeOf(options, fields)).then(close)}
            onCancel={close}
          >
            <label class="field">
              Leave out rows before
              <input name="from" type="date" defaultValue={options.from ?? ""} />
              <small>For when your budget has the earlier days from a bank sync or another app.</small>
            </label>
            <label class="field">
              The account's balance
              <select name="balance">
                {Object.entries(balanceChoices).map(([value, words]) => (
                  <option key={value} value={value} selected={value === options.balance}>
                    {words}
                  </option>
                ))}
              </select>
              <small>The account remembers this choice.</small>
            </label>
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
