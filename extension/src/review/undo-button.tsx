import { counted } from "../format/words";
import { ConfirmButton } from "../ui/confirm-button";

type Props = { of: "file" | "bundle"; sent: number; onUndo(): Promise<unknown> };

export function UndoButton({ of, sent, onUndo }: Props) {
  const files = of === "bundle" ? "these files" : "this file";
  return (
    <ConfirmButton
      question={`Undo the import of ${files}?`}
      consequence={`The imported transactions are deleted from Lunch Money, with any changes you made to them there. You can import ${files} again afterwards.`}
      confirm={`Delete ${counted(sent, "transaction")}`}
      onConfirm={onUndo}
    >
      {of === "bundle" ? "Undo all" : "Undo"}
    </ConfirmButton>
  );
}
