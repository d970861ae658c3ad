import { useState } from "preact/hooks";
import { takeStatementBalance } from "../api/memory";
import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useReview, usualCurrency } from "./review-context";

/** Offered where the statement's balance is newer than the account's. The service remembers the answer. */
export function BalanceChoice() {
  const review = useReview();
  const { item, live } = review;
  const [asked, setAsked] = useState<boolean>();
  const action = useAction();
  const closing = item.closingBalance;
  if (!closing?.newerThanAccount) {
    return null;
  }

  async function choose(take: boolean) {
    setAsked(take);
    await live.after(takeStatementBalance(item.id, take)).finally(() => setAsked(undefined));
  }

  return (
    <>
      <label
        class="choice balance-choice"
        title={`It is from ${formatDay(closing.date)}, and newer than the account's.`}
      >
        <input
          type="checkbox"
          checked={asked ?? item.options.balance === "statement"}
          onChange={({ currentTarget: { checked } }) => action.run(() => choose(checked))}
        />
        <span>
          Take the statement's balance, {formatMoney(closing.amount, usualCurrency(review))}{" "}
          <span class="soft">(now and later)</span>
        </span>
      </label>
      <Trouble of={action} />
    </>
  );
}
