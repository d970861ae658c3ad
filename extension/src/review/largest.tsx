import { changeRow } from "../api/rows";
import type { Category, Summary } from "../api/types";
import { formatMoney } from "../format/money";
import { counted } from "../format/words";
import { offerEarlierRows } from "../lists/earlier-rows";
import { CategoryOptions } from "../ui/category-options";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import "./largest.css";

export type Unsettled = Summary["largest"][number] & { importId: string };

const mostShown = 6;

/** One line for each payee and guess, across all the files. Floats are good enough to rank by. */
function largestOf(all: Unsettled[]): Unsettled[] {
  const merged = new Map<string, Unsettled>();
  for (const each of all) {
    const key = JSON.stringify([each.payee, each.currency, each.categoryId]);
    const known = merged.get(key);
    const amount = (Number(known?.amount) + Number(each.amount)).toFixed(4).replace(/0?0$/, "");
    merged.set(key, known ? { ...known, rows: known.rows + each.rows, amount } : each);
  }
  const size = ({ amount }: Unsettled) => Math.abs(Number(amount));
  return [...merged.values()].sort((one, other) => size(other) - size(one)).slice(0, mostShown);
}

type Props = { of: Unsettled[]; categories: Category[]; after(change: Promise<unknown>): Promise<unknown> };

/** The guesses and the uncategorised payees that weigh most in the totals. */
export function Largest({ of, categories, after }: Props) {
  const action = useAction({ mayOverlap: true });
  const settle = ({ importId, line }: Unsettled, categoryId: number) =>
    action.run(() =>
      after(changeRow(importId, line, { categoryId, applyToLike: true })).then(() => offerEarlierRows()),
    );

  return of.length === 0 || categories.length === 0 ? null : (
    <section class="card largest" aria-label="Largest guesses">
      <h2>Where a wrong category would matter most</h2>
      <small>What you choose holds for all of the payee's rows, now and later.</small>
      <Trouble of={action} />
      <ul class="lines">
        {largestOf(of).map((each) => {
          const { payee, rows, amount, currency, categoryId } = each;
          return (
            <li key={`${payee} ${currency} ${categoryId}`}>
              <div>
                <p class="item-name clip">{payee}</p>
                <small class="figures">
                  {formatMoney(amount, currency, { signed: true })} in {counted(rows, "row")}
                </small>
              </div>
              <select
                aria-label={`File ${payee} under`}
                value={categoryId ?? ""}
                onChange={(event) => settle(each, Number(event.currentTarget.value))}
              >
                {!categoryId && <option value="">Choose a category</option>}
                <CategoryOptions categories={categories} />
              </select>
              <div>
                {categoryId && (
                  <button
                    type="button"
                    class="small"
                    aria-label={`Right for ${payee}`}
                    onClick={() => settle(each, categoryId)}
                  >
                    Right
                  </button>
                )}
              </div>
            </li>
          );
        })}
      </ul>
    </section>
  );
}
