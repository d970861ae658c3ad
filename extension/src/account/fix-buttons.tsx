import { fixDifferences } from "../api/coverage";
import type { Difference, Fix } from "../api/types";
import { counted } from "../format/words";
import { ConfirmButton } from "../ui/confirm-button";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";

const labels: Record<Fix, [one: string, several: string]> = {
  send: ["Send it", "Send all"],
  delete: ["Delete it", "Delete all"],
  correct: ["Correct it", "Correct all"],
  accept: ["That's meant", "All are meant"],
  reopen: ["Count it again", "Count all again"],
};

type Props = { of: Difference[]; onFixed(): void };

/** The fixes of one difference, or of several of one kind. */
export function FixButtons({ of, onFixed }: Props) {
  const action = useAction();
  const apply = (fix: Fix) => fixDifferences(of, fix).finally(onFixed);
  const label = (fix: Fix) => labels[fix][of.length === 1 ? 0 : 1];
  return (
    <div class="cluster">
      {of[0]?.fixes.map((fix) =>
        fix === "delete" ? (
          <ConfirmButton
            key={fix}
            class="small"
            question="Delete from Lunch Money?"
            consequence="You can undo this in History. Attachments and splits do not come back."
            confirm={`Delete ${counted(of.length, "transaction")}`}
            onConfirm={() => apply(fix)}
          >
            {label(fix)}
          </ConfirmButton>
        ) : (
          <button key={fix} type="button" class="small" onClick={() => action.run(() => apply(fix))}>
            {label(fix)}
          </button>
        ),
      )}
      <Trouble of={action} />
    </div>
  );
}
