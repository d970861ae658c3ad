import { useEffect } from "preact/hooks";
import { getQuota } from "../api/budget";
import { listImports } from "../api/imports";
import { refreshBadge } from "../background/messages";
import { isRunning } from "../format/import-state";
import { RecentLines } from "../home/recent-lines";
import { Trouble } from "../ui/notice";
import { QuotaGauge } from "../ui/quota-gauge";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";

export function Activity({ importsShown }: { importsShown: number }) {
  const activity = useLoaded(() => Promise.all([getQuota(), listImports(100)]), [useNow(1500)]);
  useEffect(refreshBadge, []);
  if (!activity.value) {
    return <Trouble of={activity} />;
  }

  const [quota, imports] = activity.value;
  const runningFirst = imports.toSorted((a, b) => Number(isRunning(b)) - Number(isRunning(a)));
  return (
    <>
      <Trouble of={activity} />
      <div class="card vanishing">
        <QuotaGauge quota={quota} />
      </div>
      {imports.length === 0 && <p class="soft">No imports yet.</p>}
      <ul class="lines vanishing" aria-label="Recent imports">
        <RecentLines imports={runningFirst} shown={importsShown} inNewTab />
      </ul>
    </>
  );
}
