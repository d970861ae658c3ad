import type { Row } from "../api/types";
import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { useReview, usualCurrency } from "../review/review-context";
import "./lookalike.css";

/** A row beside the transaction that it resembles. A date or an amount in which they differ is marked. */
export function Lookalike({ row }: { row: Row }) {
  const usual = usualCurrency(useReview());
  const { lookalike } = row;
  const markIf = (differs: boolean) => (lookalike && differs ? "differs" : undefined);
  const side = (where: string, { payee, date, amount }: Pick<Row, "payee" | "date" | "amount">) => (
    <p>
      <strong>{payee}</strong>
      <span class="figures">
        <span class={markIf(Number(row.amount) !== Number(lookalike?.amount))}>
          {amount && formatMoney(amount, row.currency ?? usual, { signed: true })}
        </span>
      </span>
      <small>
        {where} · <span class={markIf(row.date !== lookalike?.date)}>{date && formatDay(date)}</span>
      </small>
    </p>
  );
  return (
    <div class="lookalike">
      {side("In this file", row)}
      {lookalike && side(lookalike.id ? "In Lunch Money" : "In another of these files", lookalike)}
    </div>
  );
}
