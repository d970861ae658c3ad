import type { Connection, Import } from "../api/types";
import { isRunning } from "../format/import-state";
import { counted, formatCount } from "../format/words";
import { whyPaused } from "../review/describe-outcome";
import { anyOverlap, total, withStatus } from "./bundle-state";

const accountsOf = (imports: Import[]) =>
  new Set(imports.flatMap(({ accounts }) => accounts.flatMap(({ account }) => account ?? []))).size;

export function bundleTitle(imports: Import[]): string {
  const ready = withStatus(imports, "ready");
  const asking = withStatus(imports, "needs_input");
  const sent = total(imports, "sent");
  if (imports.some(isRunning)) {
    return withStatus(imports, "undoing").length > 0 ? "Undoing…" : "Importing…";
  }
  if (withStatus(imports, "paused").length > 0) {
    return "Paused";
  }
  if (ready.length > 0) {
    const rows = total(ready, "new");
    const accounts = counted(accountsOf(ready.filter(({ counts }) => counts.new)), "account");
    const upTo = anyOverlap(ready) ? "Up to " : "";
    return rows > 0 ? `${upTo}${counted(rows, "new transaction")} for ${accounts}` : "Nothing new";
  }
  if (sent > 0) {
    return `${counted(sent, "transaction")} imported`;
  }
  if (asking.length > 0) {
    return `${counted(asking.length, "file needs", "files need")} an answer`;
  }
  if (withStatus(imports, "undone").length > 0) {
    return `Undone: ${counted(total(imports, "undone"), "transaction")} removed`;
  }
  return imports.every(({ status }) => status === "failed") ? "Tiffin cannot read these files" : "Nothing was imported";
}

/** The line under the title. It is never empty, so that the page does not move. */
export function bundleSubtitle(imports: Import[], connection?: Connection): string {
  const pauses = new Set(withStatus(imports, "paused").map((each) => whyPaused(each, connection)));
  const hint = imports.some(isRunning) && "You can close this page: it goes on without you.";
  const parts = [hint, ...pauses, bundleLeftovers(imports)].filter(Boolean);
  return parts.length > 0 ? parts.join(" ") : `From ${counted(imports.length, "file")}.`;
}

/** Lists every row count that is not imported, since the title does not mention them. */
export function bundleLeftovers(imports: Import[]): string {
  const planned = withStatus(imports, "ready", "queued", "sending", "paused", "done");
  const say = (count: number, one: string, many: string) => count > 0 && `${counted(count, one, many)}.`;
  const asking = withStatus(imports, "needs_input").length;
  const refused = total(planned, "failed");
  return [
    say(total(planned, "duplicate"), "row was already there", "rows were already there"),
    say(total(planned, "possibleDuplicate"), "row is held for you to decide", "rows are held for you to decide"),
    say(total(planned, "excluded"), "row is left out", "rows are left out"),
    say(
      total(withStatus(imports, "done"), "new"),
      "more can be sent from its file",
      "more can be sent from their files",
    ),
    refused > 0 && `Lunch Money refused ${formatCount(refused)}.`,
    say(total(planned, "invalid"), "line could not be read", "lines could not be read"),
    planned.length > 0 && say(asking, "file waits for your answer", "files wait for your answer"),
    say(withStatus(imports, "failed").length, "file could not be read", "files could not be read"),
  ]
    .filter(Boolean)
    .join(" ");
}
