import type { Progress } from "../api/types";
import { describeProgress } from "../format/import-state";
import { useNow } from "./use-now";

export function ImportProgress({ progress }: { progress: Progress }) {
  return (
    <div class="stack tight">
      <progress aria-label="Progress" max={progress.total || 1} value={progress.done} />
      <small class="figures">{describeProgress(progress, useNow())}</small>
    </div>
  );
}
