import type { Counts, Import, Progress, Quota } from "../api/types";
import { formatCountdown, formatDuration, secondsUntil } from "./time";
import { formatCount } from "./words";

export type Tone = "good" | "attention" | "bad" | "busy" | "plain";

export const isRunning = ({ status }: Import) => status === "queued" || status === "sending" || status === "undoing";

export const isFix = ({ format }: Import) => format === "fix";

export const canBeUndone = (item: Import) =>
  item.counts.sent + item.counts.replaced > 0 ||
  (item.status !== "undone" && item.balances.length > 0) ||
  (isFix(item) && item.status === "done");

export function needsYou({ status, counts }: Import): boolean {
  const hasRowsLeft =
    (status === "ready" || status === "done") &&
    counts.new + counts.toReplace + counts.possibleDuplicate + counts.failed > 0;
  return status === "needs_input" || status === "paused" || hasRowsLeft;
}

type State = { text: string; tone: Tone };

/** If any row was not imported, the status must not be a plain green "imported". */
function describeDone(counts: Counts): State {
  const leftOver: [number, string, Tone][] = [
    [counts.failed, "refused", "bad"],
    [counts.invalid, "unreadable", "bad"],
    [counts.new + counts.toReplace, "to send", "attention"],
    [counts.possibleDuplicate, "held", "attention"],
  ];
  const imported =
    counts.sent === 0 && counts.replaced > 0
      ? `${formatCount(counts.replaced)} corrected`
      : `${formatCount(counts.sent)} imported`;
  const [rows, outcome, tone] = leftOver.find(([rows]) => rows > 0) ?? [0, "", "good"];
  return { text: rows > 0 ? `${imported}, ${formatCount(rows)} ${outcome}` : imported, tone };
}

/** Where an import stands, in a few words. */
export function describeState(item: Import): State {
  const { status, counts } = item;
  switch (status) {
    case "reading":
      return { text: "Reading", tone: "busy" };
    case "needs_input":
      return { text: "Needs an answer", tone: "attention" };
    case "ready":
      return counts.new + counts.toReplace + counts.possibleDuplicate > 0
        ? { text: "Ready to review", tone: "attention" }
        : { text: "Nothing new", tone: "plain" };
    case "queued":
    case "sending":
      return { text: "Importing", tone: "busy" };
    case "paused":
      return { text: "Paused", tone: "attention" };
    case "done":
      return isFix(item) && counts.failed === 0 ? { text: "Fixed", tone: "good" } : describeDone(counts);
    case "failed":
      return { text: "Not readable", tone: "bad" };
    case "cancelled":
      return { text: counts.sent > 0 ? `Cancelled after ${formatCount(counts.sent)}` : "Cancelled", tone: "plain" };
    case "undoing":
      return { text: "Undoing", tone: "busy" };
    case "undone":
      return { text: "Undone", tone: "plain" };
  }
}

const waits = {
  quota: "Waiting for quota",
  lunch_money: "Lunch Money is not answering",
  settling: "Checking what arrived",
  earlier_import: "Waiting for an earlier import",
};

export function describeWait({ waitingFor, retryAt }: Progress | Quota, now: number): string | undefined {
  const next = waitingFor === "lunch_money" ? "trying again" : "going on";
  const retry = retryAt ? `, ${next} in ${formatCountdown(secondsUntil(retryAt, now))}` : "";
  return waitingFor ? waits[waitingFor] + retry : undefined;
}

export function describeProgress(progress: Progress, now: number): string {
  const { done, total, secondsLeft } = progress;
  return [
    `${formatCount(done)} of ${formatCount(total)}`,
    secondsLeft && `about ${formatDuration(secondsLeft)} left`,
    describeWait(progress, now),
  ]
    .filter(Boolean)
    .join(" · ");
}
