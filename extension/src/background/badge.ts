import type { Import, Need } from "../api/types";
import { isRunning, needsYou } from "../format/import-state";
import { counted } from "../format/words";

export type Badge = { text: string; title: string; color: string };

const green = "#1d5c4b";
const turmeric = "#f2b441";

export const blankBadge = (title: string): Badge => ({ text: "", title, color: green });

export const troubleBadge = (title: string): Badge => ({ text: "?", title, color: turmeric });

/** The offer to import a finished download takes priority over every other badge. */
export function badgeFor(imports: Import[], needs: Need[] = [], offers = 0): Badge {
  if (offers > 0) {
    return { text: `+${offers}`, title: `Tiffin: import ${counted(offers, "download")}?`, color: turmeric };
  }
  const running = imports.filter(isRunning);
  const left = imports.filter((each) => needsYou(each) && !needs.some(({ place }) => place === `/imports/${each.id}`));
  const waiting = [
    ...new Set(needs.map(({ sentence }) => sentence)),
    ...left.map(({ fileName }) => `${fileName} waits for you.`),
  ];
  const what = `${waiting[0]}${waiting.length > 1 ? ` And ${counted(waiting.length - 1, "more thing")}.` : ""}`;
  if (running.length === 0) {
    return waiting.length > 0 ? { text: "!", title: `Tiffin: ${what}`, color: turmeric } : blankBadge("Tiffin");
  }

  const sum = (part: "done" | "total") => running.reduce((rows, { progress }) => rows + (progress?.[part] ?? 0), 0);
  const text = `${Math.floor((100 * sum("done")) / Math.max(1, sum("total")))}%`;
  return waiting.length > 0
    ? { text, title: `Tiffin: ${text} done. ${what}`, color: turmeric }
    : { text, title: `Tiffin: ${text} done`, color: green };
}
