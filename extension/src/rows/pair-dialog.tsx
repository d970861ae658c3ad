import { changeRow, listLegs } from "../api/rows";
import type { Row } from "../api/types";
import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { useReview } from "../review/review-context";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { Skeleton } from "../ui/skeleton";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";

export function PairDialog({ row, onClose }: { row: Row; onClose(): void }) {
  const { item, live } = useReview();
  const legs = useLoaded(() => listLegs(item.id, row.line));
  const action = useAction();
  const pair = (otherLeg: string) => live.after(changeRow(item.id, row.line, { otherLeg })).then(onClose);
  return (
    <Dialog title={`The other side of ${row.payee}`} onClose={onClose}>
      <p class="soft">Both get your category for transfers, and so count as neither spending nor income.</p>
      <Trouble of={legs.failure ? legs : action} />
      {!legs.value && !legs.failure && <Skeleton width="16rem" />}
      {legs.value?.length === 0 && <p>No other account has money going the other way within ten days.</p>}
      <ul class="lines vanishing">
        {legs.value?.map(({ id, payee, accountName, date, amount, currency }) => (
          <li key={id}>
            <div>
              <p class="item-name clip">{payee}</p>
              <small>
                {accountName}, {formatDay(date)}
              </small>
            </div>
            <span class="figures">{formatMoney(amount, currency, { signed: true })}</span>
            <button
              type="button"
              class="small"
              aria-label={`Pair with ${payee}`}
              onClick={() => action.run(() => pair(id))}
            >
              Pair
            </button>
          </li>
        ))}
      </ul>
    </Dialog>
  );
}
