import { createTransferCategory } from "../api/budget";
import { counted } from "../format/words";
import { Notice, Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { isPreview, useReview } from "./review-context";

type Props = { count: number; after(change: Promise<unknown>): Promise<unknown> };

/** Without such a category, Lunch Money counts a transfer as spending in one account and as income in the other. */
export function TransferCategoryNotice({ count, after }: Props) {
  const action = useAction();
  const create = () => action.run(() => after(createTransferCategory()));
  const button = (
    <button type="button" class="small" aria-busy={action.busy} onClick={create}>
      Create one
    </button>
  );
  return count === 0 ? null : (
    <>
      <Notice tone="attention" action={button}>
        <strong>{counted(count, "row is a transfer", "rows are transfers")},</strong> and your budget has no category
        that keeps transfers out of its totals.
      </Notice>
      <Trouble of={action} />
    </>
  );
}

export function TransferOffer() {
  const { item, live, summary } = useReview();
  const count = isPreview(item) ? (summary?.transfersWithoutCategory ?? 0) : 0;
  return <TransferCategoryNotice count={count} after={(change) => live.after(change)} />;
}
