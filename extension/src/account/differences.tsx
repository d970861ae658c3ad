import type { Difference } from "../api/types";
import { formatMoney } from "../format/money";
import { formatDay } from "../format/time";
import { formatCount } from "../format/words";
import { describeDifference } from "./describe-difference";
import { FixButtons } from "./fix-buttons";
import "./differences.css";

const mostShown = 100;

function Side({ whose, of, currency }: { whose: string; of: Difference["bank"]; currency: string }) {
  return (
    <div>
      <dt>{whose}</dt>
      <dd class="figures">
        {of ? `${formatDay(of.date)} · ${of.payee} · ${formatMoney(of.amount, currency)}` : "Nothing"}
      </dd>
    </div>
  );
}

type Props = { title: string; of: Difference[]; currency: string; onFixed(): void };

/** Differences that have the same fixes. */
export function Differences({ title, of, currency, onFixed }: Props) {
  return of.length === 0 ? null : (
    <section class="differences stack tight" aria-label={title}>
      <div class="cluster apart">
        <h2>{title}</h2>
        {of.length > 1 && <FixButtons of={of} onFixed={onFixed} />}
      </div>
      <ul class="card lines">
        {of.slice(0, mostShown).map((each) => (
          <li key={each.id}>
            <div class="stack tight">
              <p>{describeDifference(each, currency)}</p>
              {each.kind !== "unproved" && (
                <dl>
                  <Side whose="The bank" of={each.bank} currency={currency} />
                  <Side whose="Your budget" of={each.budget} currency={currency} />
                </dl>
              )}
            </div>
            <FixButtons of={[each]} onFixed={onFixed} />
          </li>
        ))}
      </ul>
      {of.length > mostShown && <small>And {formatCount(of.length - mostShown)} more.</small>}
    </section>
  );
}
