import { Agreement } from "../account/agreement";
import { AskBalance } from "../account/ask-balance";
import { describeChecked } from "../account/describe-account";
import type { AccountCoverage } from "../api/types";
import { nameGap } from "../format/agreement";
import { formatMoney } from "../format/money";
import { formatDays } from "../format/time";
import { counted } from "../format/words";
import { Icon } from "../ui/icon";
import { Timeline } from "./timeline";
import type { Scale } from "./timeline-scale";

const mostListed = 3;

/** The dates to download, the newest first. Those of a gap come with the sum that is missing there. */
function ToDo({ of: { download, gaps, currency } }: { of: AccountCoverage }) {
  const lines = download.toReversed().map(({ from, to }) => {
    const gap = gaps.find((each) => each.from === from);
    return (
      <li key={from} class={gap ? "bad" : "attention"}>
        <Icon name={gap ? "alert" : "download"} />
        <span>
          Download <strong>{formatDays(from, to)}</strong>
          {gap && ` to fill ${nameGap(gap, currency)}`}
        </span>
      </li>
    );
  });
  return (
    <ul class="to-do vanishing">
      {lines.slice(0, mostListed)}
      {lines.length > mostListed && <li class="soft">And {counted(lines.length - mostListed, "earlier gap")}</li>}
    </ul>
  );
}

export function AccountLine({ of, scale }: { of: AccountCoverage; scale: Scale }) {
  return (
    <li class="table-line account-line">
      <div class="name">
        <h2 class="clip">{of.accountName}</h2>
        {of.needsBalance ? <AskBalance of={of} /> : <p class="figures">{formatMoney(of.balance, of.currency)}</p>}
        <small>{describeChecked(of)}</small>
      </div>
      <div class="coverage">
        <Timeline of={of} scale={scale} />
        <ToDo of={of} />
      </div>
      <Agreement of={of} linked />
    </li>
  );
}
