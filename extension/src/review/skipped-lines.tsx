import { useState } from "preact/hooks";
import { listSkipped } from "../api/imports";
import { counted } from "../format/words";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { ShowInPdf } from "./original";
import { isPreview, useReview } from "./review-context";

const skippedShown = 200;

export function SkippedLines() {
  const { item, live, revision } = useReview();
  const action = useAction();
  const [open, setOpen] = useState(false);
  const lines = useLoaded(() => listSkipped(item.id), [revision]);
  const skipped = lines.value ?? [];
  const makeRow = (line: number) =>
    live.change({ asRows: [item.layout?.answers.asRows, line].filter(Boolean).join(",") }).then(() => setOpen(false));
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
          <Trouble of={action} />
          <ul class="lines">
            {skipped.slice(0, skippedShown).map(({ line, reason, text }) => (
              <li key={line}>
                <div>
                  <p>{reason}</p>
                  <small class="clip">{text}</small>
                  <ShowInPdf item={item} line={line} />
                </div>
                <small>Line {line}</small>
                {isPreview(item) && (
                  <button
                    type="button"
                    aria-label={`Make it a row: line ${line}`}
                    onClick={() => action.run(() => makeRow(line))}
                  >
                    Make it a row
                  </button>
                )}
              </li>
            ))}
          </ul>
          {skipped.length > skippedShown && <small>These are the first {skippedShown}. The report has them all.</small>}
        </Dialog>
      )}
    </>
  );
}
