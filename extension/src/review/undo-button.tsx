import type { Counts } from "../api/types";
import { counted } from "../format/words";
import { ConfirmButton } from "../ui/confirm-button";

type Props = { of: "file" | "bundle"; counts: Counts; onUndo(): Promise<unknown> };

export function UndoButton({ of, counts: { sent, replaced }, onUndo }: Props) {
  const files = of === "bundle" ? "these files" : "this file";
  const consequences = [
    sent > 0 && "The imported transactions are deleted from Lunch Money, with any changes you made to them there.",
    replaced > 0 && "The corrected amounts go back to what they were.",
    `You can import ${files} again afterwards.`,
  ];
  return (
    <ConfirmButton
      question={`Undo the import of ${files}?`}
      consequence={consequences.filter(Boolean).join(" ")}
      confirm={sent > 0 ? `Delete ${counted(sent, "transaction")}` : "Undo"}
      onConfirm={onUndo}
    >
      {of === "bundle" ? "Undo all" : "Undo"}
    </ConfirmButton>
  );
}
