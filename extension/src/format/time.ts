// A day has no zone. Read and shown as UTC, it is the same day everywhere.
const days = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeZone: "UTC" });
const moments = new Intl.DateTimeFormat(undefined, { dateStyle: "medium", timeStyle: "short" });
const times = new Intl.DateTimeFormat(undefined, { timeStyle: "short" });

export const formatDay = (day: string) => days.format(new Date(day));
export const formatDays = (from: string, to: string) => days.formatRange(new Date(from), new Date(to));

export function formatMoment(instant: string): string {
  const moment = new Date(instant);
  return moment.toDateString() === new Date().toDateString()
    ? `today, ${times.format(moment)}`
    : moments.format(moment);
}

export const secondsUntil = (instant: string, now: number) =>
  Math.max(0, Math.ceil((Date.parse(instant) - now) / 1000));

export function formatCountdown(seconds: number): string {
  return seconds >= 3600
    ? formatDuration(seconds)
    : `${Math.floor(seconds / 60)}:${String(seconds % 60).padStart(2, "0")}`;
}

export function formatDuration(seconds: number): string {
  const minutes = Math.round(seconds / 60);
  if (seconds < 60) {
    return `${Math.max(1, Math.round(seconds))} s`;
  }
  return minutes < 60 ? `${minutes} min` : `${Math.floor(minutes / 60)} h ${minutes % 60} min`;
}
