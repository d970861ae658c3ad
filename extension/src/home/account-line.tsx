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

function ToDo({ of: { behind, download, gaps, currency } }: { of: AccountCoverage }) {
  const dates = behind ? download.slice(-mostListed).map(({ from, to }) => formatDays(from, to)) : [];
  return (
    <ul class="to-do vanishing">
      {dates.length > 0 && (
        <li class="attention">
          <Icon name="download" />
          <span>
            Download <strong>{dates.join(" and ")}</strong>
          </span>
        </li>
      )}
      {gaps.slice(-mostListed).map(({ from, to, amount }) => (
        <li key={from} class="bad">
          <Icon name="alert" />
          <span>
            Missing between {formatDay(from)} and {formatDay(to)}
            {amount && ": "}
            {amount && <strong>{formatMoney(amount, currency, { signed: true })}</strong>}
          </span>
        </li>
      ))}
      {gaps.length > mostListed && <li class="soft">And {counted(gaps.length - mostListed, "earlier gap")}</li>}
    </ul>
  );
}

export function AccountLine({ of, scale, imports }: { of: AccountCoverage; scale: Scale; imports: Import[] }) {
  const lastImport = imports.find(
    ({ status, accounts }) =>
      status === "done" && accounts.some(({ account, to }) => account === of.account && to === of.through),
  );
  return (
    <li class="account-line">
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
