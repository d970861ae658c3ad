import type { Bundle, Connection, Import } from "../api/types";
import { isRunning } from "../format/import-state";
import { counted, formatCount } from "../format/words";
import { describeChanges, whyPaused } from "../review/describe-outcome";
import { withStatus } from "./bundle-state";

const accountsOf = (imports: Import[]) =>
  new Set(imports.flatMap(({ accounts }) => accounts.flatMap(({ account }) => account ?? []))).size;

export function bundleTitle({ imports, counts, ready: { new: rows } }: Bundle): string {
  const ready = withStatus(imports, "ready");
  const asking = withStatus(imports, "needs_input");
  const undone = withStatus(imports, "undone");
  // An undo may have had to leave a row, which is no import.
  const changes = withStatus(imports, "done", "cancelled").length > 0 && describeChanges(counts);
  if (imports.some(isRunning)) {
    return withStatus(imports, "undoing").length > 0 ? "Undoing…" : "Importing…";
  }
  if (withStatus(imports, "paused").length > 0) {
    return "Paused";
  }
  if (ready.length > 0) {
    const accounts = counted(accountsOf(ready.filter(({ counts }) => counts.new)), "account");

    return rows > 0 ? `${counted(rows, "new transaction")} for ${accounts}` : "Nothing new";
  }
  if (changes) {
    return changes;
  }
  if (asking.length > 0) {
    return `${counted(asking.length, "file needs", "files need")} an answer`;
  }
  if (undone.length > 0) {
    return `Undone: ${counted(counts.undone, "transaction")} removed`;
  }
  return imports.every(({ status }) => status === "failed") ? "Tiffin cannot read these files" : "Nothing was imported";
}

/** The line under the title. It is never empty, so that the page does not move. */
export function bundleSubtitle(bundle: Bundle, connection?: Connection): string {
  const { imports } = bundle;
  const pauses = new Set(withStatus(imports, "paused").map((each) => whyPaused(each, connection)));
  const hint = imports.some(isRunning) && "You can close this page: it goes on without you.";
  const parts = [hint, ...pauses, bundleLeftovers(bundle)].filter(Boolean);
  return parts.length > 0 ? parts.join(" ") : `From ${counted(imports.length, "file")}.`;
}

/** Lists every row count that is not imported, since the title does not mention them. */
export function bundleLeftovers({ imports, counts, ready }: Bundle): string {
  const planned = withStatus(imports, "ready", "queued", "sending", "paused", "done");
  const say = (count: number, one: string, many: string) => count > 0 && `${counted(count, one, many)}.`;
  const asking = withStatus(imports, "needs_input").length;
  const refused = counts.failed;
  return [
    say(counts.duplicate, "row was already there", "rows were already there"),
    say(counts.possibleDuplicate, "row is held for you to decide", "rows are held for you to decide"),
    say(counts.excluded, "row is left out", "rows are left out"),
    say(
      imports.some(isRunning) || withStatus(imports, "paused", "cancelled", "undone").length > 0
        ? 0
        : counts.new - ready.new,
      "more can be sent from its file",
      "more can be sent from their files",
    ),
    refused > 0 && `Lunch Money refused ${formatCount(refused)}.`,
    say(counts.invalid, "line could not be read", "lines could not be read"),
    planned.length > 0 && say(asking, "file waits for your answer", "files wait for your answer"),
    say(withStatus(imports, "failed").length, "file could not be read", "files could not be read"),
  ]
    .filter(Boolean)
    .join(" ");
}
