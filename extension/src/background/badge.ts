import type { Import } from "../api/types";
import { isRunning, needsYou } from "../format/import-state";
import { counted } from "../format/words";

export type Badge = { text: string; title: string; color: string };

const green = "#1d5c4b";
const turmeric = "#f2b441";

export const blankBadge = (title: string): Badge => ({ text: "", title, color: green });

/** The offer to import a finished download takes priority over every other badge. */
export function badgeFor(imports: Import[], offers = 0): Badge {
  if (offers > 0) {
    return { text: `+${offers}`, title: `Tiffin: import ${counted(offers, "download")}?`, color: turmeric };
  }
  const running = imports.filter(isRunning);
  const waiting = imports.filter(needsYou).length;
  const needs = `${counted(waiting, "import needs", "imports need")} you`;
  if (running.length === 0) {
    return waiting > 0 ? { text: "!", title: `Tiffin: ${needs}`, color: turmeric } : blankBadge("Tiffin");
  }

  const sum = (part: "done" | "total") => running.reduce((rows, { progress }) => rows + (progress?.[part] ?? 0), 0);
  const text = `${Math.floor((100 * sum("done")) / Math.max(1, sum("total")))}%`;
  return waiting > 0
    ? { text, title: `Tiffin: ${text} done, and ${needs}`, color: turmeric }
    : { text, title: `Tiffin: ${text} done`, color: green };
}
