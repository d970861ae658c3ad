// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot lay out only the rows in sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row
import type { Row } from "../api/types";
import { formatMoney, isMoneyOut } from "../format/money";
import { formatDay } from "../format/time";
import { canChange, useReview, usualCurrency } from "../review/review-context";
import { Icon } from "../ui/icon";
import { isLikely } from "./category-search";
import { isComplete, isIncluded, statuses } from "./statuses";

export type RowCommand = "edit" | "categorise" | "toggle";

function underPayee({ status, lookalike, message, payee, originalPayee, notes, tags }: Row): string {
  if (status === "possible_duplicate" && lookalike) {
    return `Looks like ${lookalike.payee}, ${formatDay(lookalike.date)}`;
  }
  const details = [originalPayee !== payee && originalPayee, notes, ...tags.map((tag) => `#${tag}`)];
  return message ?? details.filter(Boolean).join(" · ");
}

function underCategory({ category, suggestions: [best] }: Row): string | undefined {
  return category?.reason ?? (best && isLikely(best) ? `Perhaps ${best.name}` : undefined);
}

export function RowCells({ row, perform }: { row?: Row; perform(command: RowCommand): void }) {
  const review = useReview();
  if (!row) {
    return <div class="placeholder" role="gridcell" aria-label="Loading" />;
  }

  const { name, tone } = statuses[row.status];
  const { accounts } = review.item;
  const accountName =
    accounts.length > 1 && row.account && accounts.find(({ account }) => account === row.account)?.accountName;
  const details = [accountName, underPayee(row)].filter(Boolean).join(" · ");
  // Tab passes the whole grid in one step; its keys do what these controls do.
  const control = (command: RowCommand) => ({
    tabIndex: -1,
    disabled: !canChange(review.item, row),
    onClick(event: Event) {
      event.preventDefault();
      perform(command);
    },
  });

  return (
    <>
      <div class="include" role="gridcell">
        <input
          type="checkbox"
          aria-label={`Include line ${row.line}`}
          checked={isIncluded(row)}
          {...control("toggle")}
        />
      </div>
      <div class="date figures" role="gridcell">
        {row.date ? formatDay(row.date) : `Line ${row.line}`}
      </div>
      <div class="payee" role="gridcell">
        <button type="button" title={details} {...control("edit")}>
          <span class="name">
            <span class="clip">{row.payee || "No payee"}</span>
            {row.recurring && (
              <span class="recurring" role="img" aria-label="Recurring" title={`Recurring: ${row.recurring.payee}`}>
                <Icon name="repeat" />
              </span>
            )}
          </span>
          <small class="clip">{details}</small>
        </button>
      </div>
      <div class="category" role="gridcell">
        {isComplete(row) && (
          <button type="button" title={underCategory(row)} {...control("categorise")}>
            <span class={row.category ? "clip" : "clip none"}>{row.category?.name ?? "Uncategorised"}</span>
            <small class="clip">{underCategory(row)}</small>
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
