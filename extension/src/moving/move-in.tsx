import { signal } from "@preact/signals";
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { listFileLabels } from "../api/imports";
import { mapLabel } from "../api/memory";
import type { FileLabel, Import } from "../api/types";
import { navigate } from "../app/route";
import { counted } from "../format/words";
import { DeleteImport } from "../lists/delete-import";
import { Alerts } from "../review/alerts";
import { isPreview, useReview } from "../review/review-context";
import { Icon } from "../ui/icon";
import { Notice, Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { Comparison } from "./comparison";
import {
  accountPick,
  create,
  importChange,
  isMove,
  isNew,
  isOpen,
  labelChanges,
  labelPick,
  noPicks,
  type Picks,
  skip,
} from "./move";
import { MoveAccounts } from "./move-accounts";
import { MoveCategories } from "./move-categories";
import "../review/heading.css";
import "./move-in.css";

/** Kept outside the screen, so that they outlast a visit to another page. */
const picksByImport = signal<Record<string, Picks>>({});

function whatIsCreated(item: Import, labels: FileLabel[], picks: Picks): string {
  const accounts = item.accounts.filter((each) => accountPick(each, picks) === create).length;
  const categories = labels.filter((each) => isNew(labelPick(each, picks))).length;
  const parts = [
    accounts > 0 && counted(accounts, "account"),
    categories > 0 && counted(categories, "category", "categories"),
  ].filter(Boolean);
  return parts.length > 0
    ? `This creates ${parts.join(" and ")} in Lunch Money. An undo does not take that back.`
    : "Nothing has to be created.";
}

function MoveScreen({ labels, onReview }: { labels: FileLabel[]; onReview(): void }) {
  const { item, live } = useReview();
  const picks = picksByImport.value[item.id] ?? noPicks;
  const setPicks = (next: Picks) => {
    picksByImport.value = { ...picksByImport.value, [item.id]: next };
  };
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
      <Alerts />
      {item.counts.invalid > 0 && (
        <Notice tone="attention">
          <strong>{counted(item.counts.invalid, "line")} could not be read,</strong> and would be left out. To correct{" "}
          {item.counts.invalid === 1 ? "it" : "them"}, choose “Set up, then review”.
        </Notice>
      )}
      <fieldset class="move" disabled={busy}>
        <MoveAccounts picks={picks} onPicks={setPicks} />
        <MoveCategories labels={labels} picks={picks} onPicks={setPicks} />
      </fieldset>
    </>
  );
}

/** Shows another budgeting app's export as one step, in place of the usual review, and ends it with a comparison. */
export function MoveIn({ head, children }: { head: ComponentChildren; children: ComponentChildren }) {
  const { item, revision } = useReview();
  const [reviewing, setReviewing] = useState(false);
  const labels = useLoaded(() => listFileLabels(item.id), [revision]).value ?? [];
  // Until the accounts are made, the review would ask for them again.
  const isSettingUp = item.status === "reading" && item.accounts.some(isOpen);
  return isPreview(item) && (!reviewing || isSettingUp) && isMove(item, labels) ? (
    <MoveScreen labels={labels} onReview={() => setReviewing(true)} />
  ) : (
    <>
      {head}
      {item.status === "done" && labels.some(({ exported }) => exported) && <Comparison />}
      {children}
    </>
  );
}
