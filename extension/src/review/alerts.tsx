import { counted } from "../format/words";
import { Notice } from "../ui/notice";
import { useReview } from "./review-context";

/** The file's notices and the count of held rows, shown above the rows. */
export function Alerts({ onCompare }: { onCompare?(): void }) {
  const { item } = useReview();
  const held = item.counts.possibleDuplicate;
  const compare = onCompare && (
    <button type="button" class="link" onClick={onCompare}>
      Compare
    </button>
  );
  return (
    <div class="stack tight vanishing">
      {item.notices.map((notice) => (
        <Notice key={notice} tone={item.warnings.includes(notice) ? "attention" : "plain"}>
          {notice}
        </Notice>
      ))}
      {held > 0 && item.status !== "undone" && item.status !== "cancelled" && (
        <Notice tone="attention" action={compare}>
          <strong>{counted(held, "row")} may already be in Lunch Money,</strong> and {held === 1 ? "is" : "are"} held
          until you decide.
        </Notice>
      )}
    </div>
  );
}
