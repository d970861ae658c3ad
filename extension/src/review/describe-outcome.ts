import type { Connection, Counts, Import } from "../api/types";
import { isFix } from "../format/import-state";
import { counted, formatCount } from "../format/words";

/** What an import has changed in the budget, if anything. */
export function describeChanges({ sent, replaced }: Counts): string | undefined {
  const parts = [
    sent > 0 && `${counted(sent, "transaction")} imported`,
    replaced > 0 && `${counted(replaced, "amount")} corrected`,
  ];
  return parts.filter(Boolean).join(", and ") || undefined;
}

/** What a commit would change, as the label of its button. */
export function describeCommit({ new: rows, toReplace }: Counts, noun = "transaction"): string | undefined {
  const amounts = counted(toReplace, "amount");
  if (rows === 0) {
    return toReplace > 0 ? `Correct ${amounts}` : undefined;
  }
  return `Import ${counted(rows, noun)}${toReplace > 0 ? ` and correct ${amounts}` : ""}`;
}

export function outcomeTitle(item: Import): string | undefined {
  const { status, counts, layout } = item;
  switch (status) {
    case "reading":
      return counts.total === 0 ? "Reading the file…" : undefined;
    case "needs_input":
    case "ready":
      return undefined;
    case "failed":
      return layout ? "The file cannot be read that way" : "Tiffin cannot read this file";
    case "queued":
    case "sending":
      return "Importing…";
    case "paused":
      return "Paused";
    case "done":
      return describeChanges(counts) ?? (isFix(item) ? "Fixed" : "Nothing was imported");
    case "cancelled":
      return counts.sent > 0 ? `Cancelled after ${counted(counts.sent, "transaction")}` : "Cancelled";
    case "undoing":
      return "Undoing…";
    case "undone":
      return isFix(item) ? "Undone" : `Undone: ${counted(counts.undone, "transaction")} removed`;
  }
}

/** A refused token has its own notice at the top of the page, so the service's message would repeat it. */
export const whyPaused = ({ message }: Import, connection?: Connection) =>
  connection?.state === "refused" ? "It waits for a new access token." : message;

export function wayForward(item: Import): string | undefined {
  const { status, layout } = item;
  if (status === "failed" && layout) {
    return "To go back, choose “Change how it is read”.";
  }
  return (status === "cancelled" || status === "undone") && !isFix(item)
    ? "To import it after all, drop the file again. No row arrives twice, but your edits of single rows are not kept."
    : undefined;
}

/** What became of the rows that did not go in, and what can be done about them. */
export function leftovers({ failed, invalid, ...counts }: Counts): string {
  const duplicate = counts.duplicate - counts.replaced - counts.toReplace;
  return [
    duplicate > 0 && `${formatCount(duplicate)} ${duplicate === 1 ? "was" : "were"} already there.`,
    failed > 0 && `Lunch Money refused ${counted(failed, "row")}.`,
    invalid > 0 && `${counted(invalid, "line")} could not be read.`,
    failed + invalid > 0 && `Correct ${failed + invalid === 1 ? "it" : "them"} under Problems, then import again.`,
  ]
    .filter(Boolean)
    .join(" ");
}
