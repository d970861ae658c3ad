import type { Counts, Import, ImportStatus, Progress } from "../api/types";
import { isRunning, needsYou, type Tone } from "../format/import-state";

export const withStatus = (imports: Import[], ...statuses: ImportStatus[]) =>
  imports.filter(({ status }) => statuses.includes(status));

export const total = (imports: Import[], kind: keyof Counts) =>
  imports.reduce((rows, { counts }) => rows + counts[kind], 0);

/** A row that two overlapping files share counts as new in both, so their sum is then only an upper limit. */
export const anyOverlap = (imports: Import[]) => imports.some(({ overlaps }) => overlaps.length > 0);

/** One progress bar for all the files. A file's wait for another file of the bundle is not shown. */
export function totalProgress(imports: Import[]): Progress {
  const isUndo = withStatus(imports, "undoing").length > 0;
  const taking = isUndo
    ? withStatus(imports, "undoing", "undone")
    : withStatus(imports, "queued", "sending", "paused", "done");
  const parts = taking.flatMap(({ progress }) => progress ?? []);
  const waiting = parts.find(({ waitingFor }) => waitingFor && waitingFor !== "earlier_import");
  return {
    done: parts.reduce((rows, { done }) => rows + done, 0),
    total: parts.reduce((rows, { total }) => rows + total, 0),
    secondsLeft: Math.max(0, ...parts.map(({ secondsLeft }) => secondsLeft ?? 0)),
    waitingFor: waiting?.waitingFor ?? null,
    retryAt: waiting?.retryAt ?? null,
  };
}

/** The status of the whole bundle, in a few words. */
export function describeBundleState(imports: Import[]): { text: string; tone: Tone } {
  const has = (status: ImportStatus) => withStatus(imports, status).length > 0;
  if (imports.some(isRunning) || has("reading")) {
    return { text: has("undoing") ? "Undoing" : has("reading") ? "Reading" : "Importing", tone: "busy" };
  }
  if (imports.some(needsYou)) {
    return { text: "Needs you", tone: "attention" };
  }
  if (has("failed") || total(withStatus(imports, "done"), "invalid") > 0) {
    return { text: "Not all readable", tone: "bad" };
  }
  if (has("done") && !has("cancelled")) {
    return { text: "Imported", tone: "good" };
  }
  return { text: has("undone") ? "Undone" : has("cancelled") ? "Cancelled" : "Nothing new", tone: "plain" };
}
