import type { Quota } from "../api/types";
import { describeWait } from "../format/import-state";
import { formatCountdown, secondsUntil } from "../format/time";
import { formatCount } from "../format/words";
import { useNow } from "./use-now";
import "./quota-gauge.css";

/** What Lunch Money last announced holds only until its reset. */
export function readGauge(quota: Quota, now: number) {
  const { limit, remaining, resetsAt } = quota;
  const secondsToReset = resetsAt ? secondsUntil(resetsAt, now) : undefined;
  const left = secondsToReset === 0 ? limit : remaining;
  const reset = secondsToReset ? `Resets in ${formatCountdown(secondsToReset)}` : "Lunch Money's quota";
  const unknown = limit ? `Up to ${formatCount(limit)} requests` : "No limit announced yet";
  const outOf = limit ? ` of ${formatCount(limit)}` : "";
  return {
    share: limit && typeof left === "number" ? left / limit : 0,
    headline: typeof left === "number" ? `${formatCount(left)}${outOf} requests left` : unknown,
    detail: describeWait(quota, now) ?? reset,
  };
}

export function QuotaGauge({ quota }: { quota: Quota }) {
  const { share, headline, detail } = readGauge(quota, useNow());
  return (
    <div class={`quota-gauge ${quota.waitingFor || share < 0.1 ? "attention" : "good"}`}>
      <svg viewBox="0 0 36 36" aria-hidden="true">
        <circle class="track" cx="18" cy="18" r="15" />
        <circle cx="18" cy="18" r="15" pathLength="1" stroke-dasharray={`${share} 1`} />
      </svg>
      <p>
        <strong>{headline}</strong>
        <small>{detail}</small>
      </p>
    </div>
  );
}
