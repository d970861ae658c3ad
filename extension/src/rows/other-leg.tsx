import { changeRow } from "../api/rows";
import type { Row } from "../api/types";
import { isMoneyOut } from "../format/money";
import { formatDay } from "../format/time";
import { useReview } from "../review/review-context";
import { Notice } from "../ui/notice";
import type { Action } from "../ui/use-action";

export function describeTransfer({ transfer, fundedBy, amount }: Row): string | undefined {
  const other = transfer ?? fundedBy;
  const way = fundedBy ? "Paid by" : amount && isMoneyOut(amount) ? "To" : "From";
  return other ? `${way} ${other.accountName}, ${formatDay(other.date)}` : undefined;
}

/** The other leg of a row's transfer, why the two were paired, and a button to unpair them. */
export function OtherLeg({ row, action, onParted }: { row: Row; action: Action; onParted(): void }) {
  const { item, live } = useReview();
  const other = row.transfer ?? row.fundedBy;
  if (!other) {
    return null;
  }
  const part = () => live.after(changeRow(item.id, row.line, { transfer: false })).then(onParted);
  const notOne = (
    <button type="button" class="small" onClick={() => action.run(part)}>
      {row.fundedBy ? "Not this one" : "Not a transfer"}
    </button>
  );
  return (
    <Notice tone="plain" action={notOne}>
      <strong>{describeTransfer(row)}:</strong> “{other.payee}”. {other.reason}.
    </Notice>
  );
}
