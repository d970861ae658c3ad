import type { Quota } from "../api/types";
import { describeWait } from "../format/import-state";
import { secondsUntil } from "../format/time";
import { formatCount } from "../format/words";
import { useNow } from "./use-now";
import "./quota-gauge.css";

/** What Lunch Money last announced holds only until its reset. Undefined while it has announced nothing. */
export function readGauge(quota: Quota, now: number) {
  const { limit, remaining, resetsAt, waitingFor } = quota;
  const secondsToReset = resetsAt ? secondsUntil(resetsAt, now) : undefined;
  const left = secondsToReset === 0 ? limit : remaining;
  if (typeof left !== "number") {
    return undefined;
  }

  return {
    share: limit ? left / limit : 0,
    headline: `${formatCount(left)}${limit ? ` of ${formatCount(limit)}` : ""} requests left`,
    detail: waitingFor === "quota" ? describeWait(quota, now) : "Lunch Money's quota",
  };
}

export function QuotaGauge({ quota }: { quota: Quota }) {
  const reading = readGauge(quota, useNow());
  if (!reading) {
    return null;
  }
  const { share, headline, detail } = reading;
  return (
    <div class={`quota-gauge ${quota.waitingFor === "quota" || share < 0.1 ? "attention" : "good"}`}>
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
