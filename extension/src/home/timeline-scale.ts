const millisInDay = 24 * 60 * 60 * 1000;
const fewestMonths = 4;
const mostMonths = 12;

/** The whole months that every account's timeline spans, so that they can be compared at a glance. */
export type Scale = { start: number; end: number; months: number[] };

const monthNumber = (day: string) => 12 * Number(day.slice(0, 4)) + Number(day.slice(5, 7)) - 1;
const startOf = (month: number) => Date.UTC(0, month - 12 * 1900);

export function scaleFor(coveredDays: string[], today: string): Scale {
  const covered = [...coveredDays, today].map(monthNumber);
  const last = monthNumber(today);
  const count = Math.min(mostMonths, Math.max(fewestMonths, last - Math.min(...covered) + 1));
  const months = Array.from({ length: count }, (_, index) => startOf(last - count + 1 + index));
  return { start: startOf(last - count + 1), end: startOf(last + 1), months };
}

export const shareAt = ({ start, end }: Scale, instant: number) =>
  Math.min(1, Math.max(0, (instant - start) / (end - start)));

/** Where these days lie on the scale, as shares of its width. Undefined if none of them is on it. */
export function place(scale: Scale, { from, to }: { from: string; to: string }) {
  const left = shareAt(scale, Date.parse(from));
  const width = shareAt(scale, Date.parse(to) + millisInDay) - left;
  return width > 0 ? { left, width } : undefined;
}
