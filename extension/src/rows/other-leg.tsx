import { changeRow } from "../api/rows";
import type { Row } from "../api/types";
import { isMoneyOut } from "../format/money";
import { formatDay } from "../format/time";
import { useReview } from "../review/review-context";
import { Notice } from "../ui/notice";
import type { Action } from "../ui/use-action";

export const describeTransfer = ({ transfer, amount }: Row) =>
  transfer && `${amount && isMoneyOut(amount) ? "To" : "From"} ${transfer.accountName}, ${formatDay(transfer.date)}`;

/** The other leg of a row's transfer, why the two were paired, and a button to unpair them. */
export function OtherLeg({ row, action, onParted }: { row: Row; action: Action; onParted(): void }) {
  const { item, live } = useReview();
  if (!row.transfer) {
    return null;
  }
  const part = () => live.after(changeRow(item.id, row.line, { transfer: false })).then(onParted);
  const notOne = (
    <button type="button" class="small" onClick={() => action.run(part)}>
      Not a transfer
    </button>
  );
  return (
    <Notice tone="plain" action={notOne}>
      <strong>{describeTransfer(row)}:</strong> “{row.transfer.payee}”. {row.transfer.reason}.
    </Notice>
  );
}
