import type { Import, ImportStatus } from "../api/types";
import { isRunning, needsYou, type Tone } from "../format/import-state";

export const withStatus = (imports: Import[], ...statuses: ImportStatus[]) =>
  imports.filter(({ status }) => statuses.includes(status));

/** The status of the whole bundle, in a few words. */
export function describeBundleState(imports: Import[]): { text: string; tone: Tone } {
  const has = (status: ImportStatus) => withStatus(imports, status).length > 0;
  if (imports.some(isRunning) || has("reading")) {
    return { text: has("undoing") ? "Undoing" : has("reading") ? "Reading" : "Importing", tone: "busy" };
  }
  if (imports.some(needsYou)) {
    return { text: "Needs you", tone: "attention" };
  }
  if (has("failed") || withStatus(imports, "done").some(({ counts }) => counts.invalid > 0)) {
    return { text: "Not all readable", tone: "bad" };
  }
  if (has("done") && !has("cancelled")) {
    return { text: "Imported", tone: "good" };
  }
  return { text: has("undone") ? "Undone" : has("cancelled") ? "Cancelled" : "Nothing new", tone: "plain" };
}
