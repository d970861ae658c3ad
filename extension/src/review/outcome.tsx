import type { Import } from "../api/types";
import { connection } from "../app/service";
import { describeBalances } from "../format/balances";
import { isRunning } from "../format/import-state";
import { Carrier } from "../ui/carrier";
import { ImportProgress } from "../ui/import-progress";
import { Notice } from "../ui/notice";
import { QuotaGauge } from "../ui/quota-gauge";
import { leftovers, outcomeTitle, wayForward, whyPaused } from "./describe-outcome";
import { OutcomeActions } from "./outcome-actions";
import { useReview } from "./review-context";
import { Standing } from "./standing";
import "./outcome.css";

function shareDelivered({ status, progress, counts }: Import): number {
  const share = progress ? progress.done / Math.max(1, progress.total) : Math.min(1, counts.sent);
  return status === "undoing" || status === "undone" ? 1 - share : share;
}

/** How the import is going, or how it went. */
export function Outcome() {
  const { item, live } = useReview();
  const title = outcomeTitle(item);
  const quota = live.quota.value;
  if (!title) {
    return item.message && item.questions.length === 0 ? <Notice tone="attention">{item.message}</Notice> : null;
  }

  const underWay = isRunning(item) || item.status === "paused";
  return (
    <section class="card outcome" tabIndex={-1} aria-label="Outcome">
      <Carrier filled={shareDelivered(item)} />
      <div class="stack">
        <div class="stack tight">
          <h2 aria-live="polite">{title}</h2>
          {item.status === "done" && item.accounts.some(({ account }) => account) && <Standing />}
          {!isRunning(item) && (
            <p class="vanishing">{item.status === "paused" ? whyPaused(item, connection.value) : item.message}</p>
          )}
          <p class="soft vanishing">{item.status === "done" ? leftovers(item.counts) : wayForward(item)}</p>
          <p class="soft vanishing">{describeBalances(item.balances)}</p>
          {underWay && item.progress && <ImportProgress progress={item.progress} />}
        </div>
        <OutcomeActions />
      </div>
      {quota && (isRunning(item) || item.status === "done") && <QuotaGauge quota={quota} />}
    </section>
  );
}
