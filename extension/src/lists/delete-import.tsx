import { deleteImport } from "../api/imports";
import type { Import } from "../api/types";
import { refreshBadge } from "../background/messages";
import { isRunning } from "../format/import-state";
import { counted } from "../format/words";
import { ConfirmButton } from "../ui/confirm-button";
import { Icon } from "../ui/icon";

export function DeleteImport({ item, onDeleted }: { item: Import; onDeleted(): void }) {
  async function remove() {
    await deleteImport(item.id);
    refreshBadge();
    onDeleted();
  }

  const { sent } = item.counts;
  const inBudget =
    sent > 0
      ? `Lunch Money keeps the ${counted(sent, "transaction")} that it sent, and you can no longer undo that from here.`
      : "Nothing in Lunch Money changes.";
  return isRunning(item) || item.status === "paused" ? null : (
    <ConfirmButton
      class="quiet square"
      label={`Delete ${item.fileName}`}
      question="Delete this import?"
      consequence={`${item.fileName} and its rows leave the history. ${inBudget}`}
      confirm="Delete"
      onConfirm={remove}
    >
      <Icon name="trash" />
    </ConfirmButton>
  );
}
