import { useRef } from "preact/hooks";
import { commandBundle } from "../api/bundles";
import { commandImport } from "../api/imports";
import type { Bundle, Counts, Quota } from "../api/types";
import { ShowInLunchMoney } from "../app/panel-controls";
import { inPanel } from "../app/route";
import { connection } from "../app/service";
import { canBeUndone, isRunning } from "../format/import-state";
import { describeCommit } from "../review/describe-outcome";
import { UndoButton } from "../review/undo-button";
import { ImportProgress } from "../ui/import-progress";
import { Trouble } from "../ui/notice";
import { QuotaGauge } from "../ui/quota-gauge";
import { singleClick } from "../ui/single-click";
import { useAction } from "../ui/use-action";
import { pickFiles } from "../upload/pick-files";
import { withStatus } from "./bundle-state";
import { bundleSubtitle, bundleTitle } from "./describe-bundle";
import type { Findings } from "./use-findings";
import { Verdicts } from "./verdicts";

type Props = {
  name: string;
  bundle: Bundle;
  quota?: Quota;
  findings?: Map<string, Findings>;
  isReading: boolean;
  after(change: Promise<unknown>): Promise<void>;
};

function importLabel({ imports, ready }: Bundle): string {
  return withStatus(imports, "ready").length === 0
    ? "Answer below first"
    : (describeCommit(ready) ?? "Finish: nothing new to import");
}

const lastOfEachAccount = (imports: Bundle["imports"]) => [
  ...new Map(imports.flatMap(({ balances }) => balances.map((each) => [each.account, each] as const))).values(),
];

function Finished({ counts }: { counts: Counts }) {
  return inPanel && counts.sent + counts.replaced + counts.undone > 0 ? (
    <ShowInLunchMoney />
  ) : (
    <a class="button primary" href="#/">
      See your accounts
    </a>
  );
}

/** The bundle's totals and its main button: before, during and after the import. */
export function BundleSummary({ name, bundle, quota, findings, isReading, after }: Props) {
  const { imports, counts, progress } = bundle;
  const action = useAction();
  const summary = useRef<HTMLElement>(null);
  const ready = withStatus(imports, "ready");
  const sending = withStatus(imports, "queued", "sending");
  const paused = withStatus(imports, "paused");
  const sent = counts.sent + counts.replaced;
  const isUnderWay = imports.some(isRunning) || paused.length > 0;
  const isPreview = !isUnderWay && (isReading || ready.length > 0);
  const isAsking = !isUnderWay && sent === 0 && withStatus(imports, "needs_input").length > 0;

  async function command(word: "commit" | "undo") {
    await after(commandBundle(name, word));
    // The button is gone now, and a second Enter must not press the one that takes its place.
    summary.current?.focus();
  }
  const pauseOrResume = () =>
    sending.length > 0
      ? after(Promise.allSettled(sending.toReversed().map(({ id }) => commandImport(id, "pause"))))
      : after(Promise.all(paused.map(({ id }) => commandImport(id, "resume"))));

  return (
    <section ref={summary} class="bundle-summary stack" tabIndex={-1} aria-label="Summary">
      <div class="headline">
        <div aria-live="polite">
          <h1>{isReading && !isUnderWay ? "Reading your files…" : bundleTitle(bundle)}</h1>
          <p class="soft">
            {isReading && !isUnderWay
              ? "Nothing is sent until you press Import."
              : bundleSubtitle(bundle, connection.value)}
          </p>
        </div>
        <div class="cluster">
          {sending.length + paused.length > 0 && (
            <button
              type="button"
              class={sending.length > 0 ? undefined : "primary"}
              onClick={singleClick(() => action.run(pauseOrResume))}
            >
              {sending.length > 0 ? "Pause" : "Resume"}
            </button>
          )}
          {!imports.some(isRunning) && imports.some(canBeUndone) && (
            <UndoButton
              of="bundle"
              counts={counts}
              balances={lastOfEachAccount(imports)}
              onUndo={() => command("undo")}
            />
          )}
          {(isPreview || isAsking) && (
            <>
              <button type="button" onClick={pickFiles}>
                Add files
              </button>
              <button
                type="button"
                class="primary"
                disabled={isReading || ready.length === 0}
                aria-busy={action.busy}
                onClick={() => action.run(() => command("commit"))}
              >
                {isReading ? "Reading…" : importLabel(bundle)}
              </button>
            </>
          )}
          {!isUnderWay && !isPreview && !isAsking && <Finished counts={counts} />}
        </div>
      </div>
      <Trouble of={action} />
      {isUnderWay ? (
        <div class="card under-way">
          {progress && <ImportProgress progress={progress} />}
          {quota && imports.some(isRunning) && <QuotaGauge quota={quota} />}
        </div>
      ) : (
        <Verdicts imports={withStatus(imports, "done")} findings={findings} />
      )}
    </section>
  );
}
