import { useState } from "preact/hooks";
import { listCoverage } from "../api/coverage";
import type { AccountCoverage } from "../api/types";
import { importLink } from "../app/route";
import { describeGap } from "../format/agreement";
import { formatMoney } from "../format/money";
import { counted } from "../format/words";
import { Empty } from "../ui/empty";
import { Notice, Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";
import { Agreement } from "./agreement";
import { CheckAgain } from "./check-again";
import { describeChecked } from "./describe-account";
import { kindTitles } from "./describe-difference";
import { Differences } from "./differences";

/** In milliseconds. For so long after a fix the page looks more often, to show its end at once. */
const fixTakes = 3000;

/** What no button here can settle. */
function Elsewhere({ of: { gaps, undecided, currency } }: { of: AccountCoverage }) {
  return (
    <>
      {gaps.map((gap) => (
        <Notice key={gap.from} tone="attention">
          {describeGap(gap, currency)}. Download those days from your bank.
        </Notice>
      ))}
      {undecided.map(({ importId, rows }) => (
        <Notice key={importId} tone="attention">
          An import has {counted(rows, "row")} that only you can decide. <a href={importLink(importId)}>Open it</a>
        </Notice>
      ))}
    </>
  );
}

/** Why an account does not agree with the bank, with the fix for each difference. */
export function AccountPage({ account }: { account: string }) {
  const [fixedAt, setFixedAt] = useState(0);
  const coverage = useLoaded(listCoverage, [useNow(Date.now() - fixedAt < fixTakes ? 300 : 2000), fixedAt]);
  const of = coverage.value?.find((each) => each.account === account);
  if (!of) {
    return coverage.value ? (
      <Empty icon="file" title="No statement covers this account" wholePage>
        <a href="#/">See your accounts</a>
      </Empty>
    ) : (
      <Trouble of={coverage} />
    );
  }

  const shared = { currency: of.currency, onFixed: () => setFixedAt(Date.now()) };
  return (
    <div class="stack">
      <div class="cluster apart">
        <div>
          <h1>{of.accountName}</h1>
          <p class="soft">
            {formatMoney(of.balance, of.currency)} · {describeChecked(of)}
          </p>
        </div>
        <div class="cluster" aria-live="polite">
          <Agreement of={of} />
          <CheckAgain onChecked={coverage.reload} />
        </div>
      </div>
      <Trouble of={coverage} />
      {of.underWay && (
        <Notice tone="attention">
          A change of this account has yet to reach Lunch Money. <a href="#/history">See it in History</a>
        </Notice>
      )}
      <Elsewhere of={of} />
      {Object.entries(kindTitles).map(([kind, title]) => (
        <Differences key={kind} title={title} of={of.differences.filter((each) => each.kind === kind)} {...shared} />
      ))}
      <Differences title="You said these are meant" of={of.accepted} {...shared} />
      <a href="#/">Back to all accounts</a>
    </div>
  );
}
