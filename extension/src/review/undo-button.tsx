import type { Counts, Import } from "../api/types";
import { describeBalances } from "../format/balances";
import { counted } from "../format/words";
import { ConfirmButton } from "../ui/confirm-button";

type Props = {
  of: "file" | "bundle" | "fix";
  counts: Counts;
  balances: Import["balances"];
  onUndo(): Promise<unknown>;
};

export function UndoButton({ of, counts: { sent, replaced }, balances, onUndo }: Props) {
  const files = of === "bundle" ? "these files" : "this file";
  const consequences = [
    sent > 0 && "The imported transactions are deleted from Lunch Money, with any changes you made to them there.",
    replaced > 0 && "The corrected amounts go back to what they were.",
    balances.length > 0 && `${describeBalances(balances)} That is taken back too.`,
    of === "fix" ? "The account then differs from the bank again." : `You can import ${files} again afterwards.`,
  ];
  return (
    <ConfirmButton
      question={of === "fix" ? "Undo this fix?" : `Undo the import of ${files}?`}
      consequence={consequences.filter(Boolean).join(" ")}
      confirm={sent > 0 ? `Delete ${counted(sent, "transaction")}` : "Undo"}
      onConfirm={onUndo}
    >
      {of === "bundle" ? "Undo all" : "Undo"}
    </ConfirmButton>
  );
}
