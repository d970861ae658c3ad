import { useState } from "preact/hooks";
import { listSkipped } from "../api/imports";
import { counted } from "../format/words";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { useReview } from "./review-context";

const skippedShown = 200;

export function SkippedLines() {
  const { item, revision } = useReview();
  const [open, setOpen] = useState(false);
  const lines = useLoaded(() => listSkipped(item.id), [revision]);
  const skipped = lines.value ?? [];
  if (skipped.length === 0) {
    return <Trouble of={lines} />;
  }
  return (
    <>
      <button type="button" class="link" onClick={() => setOpen(true)}>
        {counted(skipped.length, "line")} skipped
      </button>
      {open && (
        <Dialog title="Lines that are not transactions" onClose={() => setOpen(false)}>
          <ul class="lines">
            {skipped.slice(0, skippedShown).map(({ line, reason, text }) => (
              <li key={line}>
                <div>
                  <p>{reason}</p>
                  <small class="clip">{text}</small>
                </div>
                <small>Line {line}</small>
              </li>
            ))}
          </ul>
          {skipped.length > skippedShown && <small>These are the first {skippedShown}. The report has them all.</small>}
        </Dialog>
      )}
    </>
  );
}
