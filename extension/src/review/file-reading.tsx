import { useState } from "preact/hooks";
import type { Layout } from "../api/types";
import { Icon } from "../ui/icon";
import { LayoutDialog } from "./layout-dialog";
import { isPreview, useReview } from "./review-context";
import { SkippedLines } from "./skipped-lines";

// Cut from the summary, since a label below it says the same.
const proofSentence = / The (running )?balance proves every amount\.$/;

export function FileReading({ layout }: { layout: Layout }) {
  const { item } = useReview();
  const [changing, setChanging] = useState(false);
  const canChange = (isPreview(item) || item.status === "failed") && Object.keys(layout.answers).length > 0;
  return (
    <section class="card stack tight file-reading">
      <h2>How the file was read</h2>
      <p>{layout.summary.replace(proofSentence, "")}</p>
      <div class="cluster vanishing">
        {layout.provedByBalance && item.status !== "failed" && (
          <span class="pill good">
            <Icon name="check" />
            The balances add up
          </span>
        )}
        {layout.remembered && <span class="pill plain">Read as last time</span>}
      </div>
      <div class="cluster links vanishing">
        {canChange && (
          <button type="button" class="link" onClick={() => setChanging(true)}>
            Change how it is read
          </button>
        )}
        <SkippedLines />
      </div>
      {changing && <LayoutDialog layout={layout} onClose={() => setChanging(false)} />}
    </section>
  );
}
