import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { listFileLabels } from "../api/imports";
import { mapLabel } from "../api/memory";
import type { FileLabel, Import } from "../api/types";
import { navigate } from "../app/route";
import { counted } from "../format/words";
import { DeleteImport } from "../lists/delete-import";
import { isPreview, useReview } from "../review/review-context";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { accountPick, create, importChange, isMove, labelChanges, labelPick, noPicks, type Picks, skip } from "./move";
import { MoveAccounts } from "./move-accounts";
import { MoveCategories } from "./move-categories";
import "../review/heading.css";
import "./move-in.css";

function whatIsCreated(item: Import, labels: FileLabel[], picks: Picks): string {
  const accounts = item.accounts.filter((each) => accountPick(each, picks) === create).length;
  const categories = labels.filter((each) => labelPick(each, picks) === create).length;
  const parts = [
    accounts > 0 && counted(accounts, "account"),
    categories > 0 && counted(categories, "category", "categories"),
  ].filter(Boolean);
  return parts.length > 0
    ? `This creates ${parts.join(" and ")} in Lunch Money. They stay if you undo.`
    : "Nothing has to be created.";
}

function MoveScreen({ labels, onReview }: { labels: FileLabel[]; onReview(): void }) {
  const { item, live } = useReview();
  const [picks, setPicks] = useState(noPicks);
  const action = useAction();
  const busy = action.busy || item.status === "reading";
  const moving = item.accounts.filter((each) => accountPick(each, picks) !== skip);
  const rows = moving.reduce((sum, each) => sum + each.rows, 0);

  async function send(commit: boolean) {
    for (const change of labelChanges(labels, picks)) {
      await mapLabel(change);
    }
    await live.change({ ...importChange(item, picks), commit });
  }

  return (
    <>
      <div class="review-heading">
        <div class="title">
          <small class="file">
            <Icon name="file" />
            <span class="clip">{item.fileName}</span>
          </small>
          <h1>
            Move {counted(rows, "row")} into {counted(moving.length, "account")}.
          </h1>
          <p class="soft" role="status">
            {busy ? "Setting up your budget…" : whatIsCreated(item, labels, picks)}
          </p>
        </div>
        <div class="tools">
          <DeleteImport item={item} onDeleted={() => navigate("#/")} />
          <button
            type="button"
            class="quiet"
            disabled={busy}
            onClick={() => action.run(() => send(false).then(onReview))}
          >
            Set up, then review
          </button>
          <button
            type="button"
            class="primary import-button"
            disabled={rows === 0}
            aria-busy={busy}
            onClick={() => busy || action.run(() => send(true))}
          >
            Move in
          </button>
        </div>
        <Trouble of={action} />
      </div>
      <fieldset class="move" disabled={busy}>
        <MoveAccounts picks={picks} onPicks={setPicks} />
        <MoveCategories labels={labels} picks={picks} onPicks={setPicks} />
      </fieldset>
    </>
  );
}

/** Shows another budgeting app's export as one step, in place of the usual review. */
export function MoveIn({ children }: { children: ComponentChildren }) {
  const { item, revision } = useReview();
  const [reviewing, setReviewing] = useState(false);
  const labels = useLoaded(async () => (isPreview(item) ? listFileLabels(item.id) : []), [revision]).value ?? [];
  return isPreview(item) && !reviewing && isMove(item, labels) ? (
    <MoveScreen labels={labels} onReview={() => setReviewing(true)} />
  ) : (
    children
  );
}
