import { type Command, commandImport, getReport } from "../api/imports";
import type { Import } from "../api/types";
import { ShowInLunchMoney } from "../app/panel-controls";
import { bundleLink, inPanel } from "../app/route";
import { canBeUndone, isFix } from "../format/import-state";
import { ConfirmButton } from "../ui/confirm-button";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { saveFile } from "../ui/save-file";
import { useAction } from "../ui/use-action";
import { focusOutcome } from "./focus-outcome";
import { useReview } from "./review-context";
import { UndoButton } from "./undo-button";

const downloadReport = async ({ id, fileName }: Import) =>
  saveFile(await getReport(id), `${fileName.replace(/\.\w+$/, "")}-report.csv`);

function NextStep({ item }: { item: Import }) {
  const budgetChanged = inPanel && item.counts.sent + item.counts.replaced + item.counts.undone > 0;
  return (
    <>
      {budgetChanged && <ShowInLunchMoney />}
      <a class={budgetChanged ? "button" : "button primary"} href={item.bundle ? bundleLink(item.bundle) : "#/"}>
        {item.bundle ? "Back to all files" : "Import another file"}
      </a>
    </>
  );
}

export function OutcomeActions() {
  const { item, live } = useReview();
  const action = useAction();
  const { status, counts } = item;
  const command = (name: Command) => live.after(commandImport(item.id, name));
  const isSending = status === "queued" || status === "sending";
  const isOver = status === "done" || status === "cancelled" || status === "undone";

  return (
    <>
      <div class="cluster vanishing">
        {(isSending || status === "paused") && (
          <>
            <button
              type="button"
              class={isSending ? undefined : "primary"}
              onClick={() => action.run(() => command(isSending ? "pause" : "resume"))}
            >
              {isSending ? "Pause" : "Resume"}
            </button>
            <ConfirmButton
              question="Stop this import?"
              consequence="No more rows are sent. Those already in Lunch Money stay until you undo them."
              confirm="Stop importing"
              onConfirm={() => command("cancel").then(focusOutcome)}
            >
              Cancel
            </ConfirmButton>
            {isSending && <small>You can close this page: the import goes on.</small>}
          </>
        )}
        {(isOver || status === "failed") && <NextStep item={item} />}
        {isOver && (
          <button type="button" onClick={() => action.run(() => downloadReport(item))}>
            <Icon name="download" />
            Report
          </button>
        )}
        {isOver && canBeUndone(item) && (
          <UndoButton
            of={isFix(item) ? "fix" : "file"}
            counts={counts}
            balances={item.balances}
            onUndo={() => command("undo").then(focusOutcome)}
          />
        )}
      </div>
      <Trouble of={action} />
    </>
  );
}
