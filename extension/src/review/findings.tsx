import { useState } from "preact/hooks";
import { listMissedBills, listSkipped } from "../api/imports";
import { formatMoney, magnitude } from "../format/money";
import { formatDay } from "../format/time";
import { counted, formatCount } from "../format/words";
import { Dialog } from "../ui/dialog";
import { Notice, Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { FileLabels } from "./file-labels";
import { useReview, usualCurrency } from "./review-context";

const skippedShown = 200;

function MissedBills() {
  const review = useReview();
  const bills = useLoaded(() => listMissedBills(review.item.id), [review.revision]);
  const named = bills.value?.map(
    ({ payee, date, amount }) =>
      `${payee} (${formatMoney(magnitude(amount), usualCurrency(review))}, due ${formatDay(date)})`,
  );
  return named?.length ? (
    <Notice tone="attention">
      <strong>{named.length === 1 ? "A bill is" : `${formatCount(named.length)} bills are`} missing</strong> from this
      statement and from your budget: {named.slice(0, 12).join(", ")}
      {named.length > 12 && " and more"}.
    </Notice>
  ) : (
    <Trouble of={bills} />
  );
}

function SkippedLines() {
  const { item, revision } = useReview();
  const [open, setOpen] = useState(false);
  const lines = useLoaded(() => listSkipped(item.id), [revision]);
  const skipped = lines.value ?? [];
  if (skipped.length === 0) {
    return <Trouble of={lines} />;
  }
  return (
    <>
      <button type="button" class="small" onClick={() => setOpen(true)}>
        {counted(skipped.length, "line")} skipped
      </button>
      {open && (
        <Dialog title="Lines that are not transactions" onClose={() => setOpen(false)}>
          <ul class="lines">
            {skipped.slice(0, skippedShown).map(({ line, reason }) => (
              <li key={line}>
                <span>{reason}</span>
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

/** What else is worth knowing about the file. */
export function Findings() {
  const { item } = useReview();
  return (
    <>
      <MissedBills />
      {item.notices.map((notice) => (
        <Notice key={notice} tone="plain">
          {notice}
        </Notice>
      ))}
      <div class="cluster vanishing">
        <FileLabels />
        <SkippedLines />
      </div>
    </>
  );
}
