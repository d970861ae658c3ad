import type { Row } from "../api/types";
import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { useReview, usualCurrency } from "../review/review-context";
import "./lookalike.css";

/** A row beside the transaction that it resembles. */
export function Lookalike({ row }: { row: Row }) {
  const usual = usualCurrency(useReview());
  const side = (where: string, { payee, date, amount }: Pick<Row, "payee" | "date" | "amount">) => (
    <p>
      <strong>{payee}</strong>
      <span class="figures">{amount && formatMoney(amount, row.currency ?? usual, { signed: true })}</span>
      <small>
        {where} · {date && formatDay(date)}
      </small>
    </p>
  );
  return (
    <div class="lookalike">
      {side("In this file", row)}
      {row.lookalike && side("In Lunch Money", row.lookalike)}
    </div>
  );
}
