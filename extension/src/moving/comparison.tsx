import { getComparison } from "../api/imports";
import type { Compared } from "../api/types";
import { formatMoney } from "../format/money";
import { counted } from "../format/words";
import { useReview } from "../review/review-context";
import { Trouble } from "../ui/notice";
import { Skeleton } from "../ui/skeleton";
import { useLoaded } from "../ui/use-loaded";
import "./comparison.css";

function Table({ title, lines }: { title: string; lines: Compared[] }) {
  return lines.length === 0 ? null : (
    <table class="comparison figures">
      <thead>
        <tr>
          <th>{title}</th>
          <th>In the export</th>
          <th>In your budget</th>
        </tr>
      </thead>
      <tbody>
        {lines.map(({ name, currency, inFile, inBudget, same }) => (
          <tr key={`${name} ${currency}`}>
            <th scope="row">
              {name ?? "Uncategorised"} {!same && <span class="pill attention">Differs</span>}
            </th>
            <td>{formatMoney(inFile, currency)}</td>
            <td>{formatMoney(inBudget, currency)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

/** Ends a move: the old app's totals and balances, beside the budget's. */
export function Comparison() {
  const { item } = useReview();
  const loaded = useLoaded(() => getComparison(item.id), [item.counts.sent]);
  const { accounts = [], categories = [] } = loaded.value ?? {};
  const differing = [...accounts, ...categories].filter(({ same }) => !same).length;
  return (
    <section class="card stack" aria-label="Comparison">
      <h2>
        {!loaded.value
          ? "Comparing with your old app…"
          : differing > 0
            ? `${counted(differing, "figure differs", "figures differ")} from your old app`
            : "The same figures as in your old app"}
      </h2>
      <Trouble of={loaded} />
      {!loaded.value && !loaded.failure && <Skeleton width="18rem" />}
      <Table title="Balance" lines={accounts} />
      <Table title="Category" lines={categories} />
    </section>
  );
}
