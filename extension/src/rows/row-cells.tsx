// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot lay out only the rows in sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row

import type { Row } from "../api/types";
import { formatMoney, isMoneyOut, magnitude } from "../format/money";
import { formatDay } from "../format/time";
import { canChange, useReview, usualCurrency } from "../review/review-context";
import { Icon } from "../ui/icon";
import { singleClick } from "../ui/single-click";
import { Skeleton } from "../ui/skeleton";
import { isLikely } from "./category-search";
import type { RowCommand } from "./grid-keys";
import { describeTransfer } from "./other-leg";
import { isComplete, mayBeSent, replacing, statuses } from "./statuses";

function besidePayee(row: Row): string {
  const { status, lookalike, message, payee, originalPayee, notes, tags } = row;
  if (status === "possible_duplicate" && lookalike) {
    return `Looks like ${lookalike.payee}, ${formatDay(lookalike.date)}`;
  }
  const details = [
    describeTransfer(row) ?? (originalPayee !== payee && originalPayee),
    notes,
    ...tags.map((tag) => `#${tag}`),
  ];
  return message ?? details.filter(Boolean).join(" · ");
}

function besideCategory({ category, suggestions: [best], parts, currency }: Row): string | undefined {
  if (parts.length > 0) {
    return parts
      .map((part) => `${part.category?.name ?? "Uncategorised"} ${formatMoney(magnitude(part.amount), currency)}`)
      .join(", ");
  }
  return category?.reason ?? (best && isLikely(best) ? `Perhaps ${best.name}` : undefined);
}

type Props = { row?: Row; selected: boolean; perform(command: RowCommand, withShift?: boolean): void };

export function RowCells({ row, selected, perform }: Props) {
  const review = useReview();
  if (!row) {
    return (
      <div class="placeholder" role="gridcell">
        <Skeleton width="100%" />
      </div>
    );
  }

  const { name, tone } = row.replaces ? replacing : statuses[row.status];
  const { accounts } = review.item;
  const accountName =
    accounts.length > 1 && row.account && accounts.find(({ account }) => account === row.account)?.accountName;
  const details = [accountName, besidePayee(row)].filter(Boolean).join(" · ");
  // Tab passes the whole grid in one step; its keys do what these controls do.
  const control = { tabIndex: -1, disabled: !canChange(review.item, row) };

  return (
    <>
      <div class="select" role="gridcell">
        <input
          type="checkbox"
          aria-label={`Select line ${row.line}`}
          checked={selected}
          {...control}
          onClick={({ shiftKey }) => perform("select", shiftKey)}
        />
      </div>
      <div class="date figures" role="gridcell">
        {row.date ? formatDay(row.date) : `Line ${row.line}`}
      </div>
      <div class="payee" role="gridcell">
        <button type="button" title={details} {...control} onClick={singleClick(() => perform("edit"))}>
          <span class="clip">{row.payee || "No payee"}</span>
          {row.recurring && (
            <span class="mark" role="img" aria-label="Recurring" title={`Recurring: ${row.recurring.payee}`}>
              <Icon name="repeat" />
            </span>
          )}
          {row.transfer && (
            <span class="mark" role="img" aria-label="Transfer">
              <Icon name="transfer" />
            </span>
          )}
          <small class="clip">{details}</small>
        </button>
      </div>
      <div class="category" role="gridcell">
        {isComplete(row) && (
          <button
            type="button"
            title={besideCategory(row)}
            {...control}
            disabled={control.disabled || !mayBeSent(row)}
            onClick={singleClick(() => perform("categorise"))}
          >
            <span class={row.category || row.parts.length > 0 ? "clip" : "clip soft"}>
              {row.parts.length > 0 ? `Split in ${row.parts.length}` : (row.category?.name ?? "Uncategorised")}
            </span>
            <small class="clip">{besideCategory(row)}</small>
          </button>
        )}
      </div>
      <div class={`amount figures ${row.amount && isMoneyOut(row.amount) ? "out" : "in"}`} role="gridcell">
        {row.amount && formatMoney(row.amount, row.currency ?? usualCurrency(review), { signed: true })}
      </div>
      <div class="status" role="gridcell">
        <span class={`pill ${tone}`}>{name}</span>
      </div>
    </>
  );
}
