import type { AccountCoverage, Import } from "../api/types";
import { importLink } from "../app/route";
import { formatMoney, magnitude } from "../format/money";
import { formatDay, formatDays } from "../format/time";
import { counted } from "../format/words";
import { Icon } from "../ui/icon";
import { Timeline } from "./timeline";
import type { Scale } from "./timeline-scale";

const mostListed = 3;

function Agreement({ of: { agrees, difference, currency }, lastImport }: { of: AccountCoverage; lastImport?: Import }) {
  if (agrees) {
    return (
      <span class="pill good">
        <Icon name="check" />
        Agrees with the bank
      </span>
    );
  }
  if (agrees === false) {
    const text = Number(difference) ? `Off by ${formatMoney(magnitude(difference ?? ""), currency)}` : "Rows differ";
    return (
      <a class="pill bad" href={lastImport ? importLink(lastImport.id) : "#/history"} title="See why">
        {text}
        <Icon name="arrow" />
      </a>
    );
  }
  return <span class="pill plain">Not compared</span>;
}

/** The dates to download, the newest first. Those of a gap come with the sum that is missing there. */
function ToDo({ of: { download, gaps, currency } }: { of: AccountCoverage }) {
  const lines = download.toReversed().map(({ from, to }) => {
    const gap = gaps.find((each) => each.from === from);
    return (
      <li key={from} class={gap ? "bad" : "attention"}>
        <Icon name={gap ? "alert" : "download"} />
        <span>
          Download <strong>{formatDays(from, to)}</strong>
          {gap && " to fill a gap"}
          {gap?.amount && ` of ${formatMoney(gap.amount, currency)}`}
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

export function AccountLine({ of, scale, imports }: { of: AccountCoverage; scale: Scale; imports: Import[] }) {
  const lastImport = imports.find(
    ({ status, accounts }) =>
      status === "done" && accounts.some(({ account, to }) => account === of.account && to === of.through),
  );
  return (
    <li class="table-line account-line">
      <div class="name">
        <h2 class="clip">{of.accountName}</h2>
        <small>Through {formatDay(of.through)}</small>
      </div>
      <div class="coverage">
        <Timeline of={of} scale={scale} />
        <ToDo of={of} />
      </div>
      <Agreement of={of} lastImport={lastImport} />
    </li>
  );
}
