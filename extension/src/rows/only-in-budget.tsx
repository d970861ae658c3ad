import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { formatCount } from "../format/words";
import { useReview } from "../review/review-context";
import "./only-in-budget.css";

const mostShown = 200;

/** The transactions of the statement's days that the bank does not show. */
export function OnlyInBudget() {
  const { reconciliations = [] } = useReview();
  const all = reconciliations.flatMap(({ accountName, onlyInBudget }) =>
    onlyInBudget.map((each) => ({ ...each, accountName })),
  );
  return (
    <div class="only-in-budget">
      <small>
        The statement covers these days, but does not show these transactions. They may be typed in twice, or in the
        wrong account. Once the file is imported, “See why” beside the account offers to delete them.
      </small>
      <ul class="figures">
        {all.slice(0, mostShown).map(({ id, date, payee, amount, currency, accountName }) => (
          <li key={id}>
            <span class="soft">{formatDay(date)}</span>
            <span class="clip">
              {payee} {reconciliations.length > 1 && <small>{accountName}</small>}
            </span>
            <span>{formatMoney(amount, currency, { signed: true })}</span>
          </li>
        ))}
      </ul>
      {all.length > mostShown && <small>And {formatCount(all.length - mostShown)} more.</small>}
    </div>
  );
}
