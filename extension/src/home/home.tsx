import { CheckAgain } from "../account/check-again";
import { listCoverage } from "../api/coverage";
import { listImports } from "../api/imports";
import type { AccountCoverage } from "../api/types";
import { CaughtDownloads } from "../downloads/caught-downloads";
import { canCatchDownloads } from "../downloads/permission";
import { formatCount } from "../format/words";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";
import { DropZone } from "../upload/drop-zone";
import { AccountLine } from "./account-line";
import { RecentLines } from "./recent-lines";
import { MonthLabels } from "./timeline";
import { scaleFor } from "./timeline-scale";
import "./home.css";

function standing(accounts: AccountCoverage[]): string {
  const count = (which: AccountCoverage[], one: string, many: string) =>
    which.length > 0 && `${formatCount(which.length)} ${which.length === 1 ? one : many}`;
  const behind = accounts.filter(({ behind }) => behind);
  const differing = accounts.filter(({ agrees }) => agrees === false);
  const unsure = accounts.filter(({ agrees }) => typeof agrees !== "boolean");
  const news = [
    count(behind, "is behind", "are behind"),
    count(differing, "differs from the bank", "differ from the bank"),
    count(unsure, "is not checked yet", "are not checked yet"),
  ].filter(Boolean);
  return news.length > 0 ? `${news.join(", and ")}.` : "All up to date.";
}

function Accounts({ accounts }: { accounts: AccountCoverage[] }) {
  const firstDays = accounts.flatMap(({ periods }) => periods.map(({ from }) => from));
  const scale = scaleFor(firstDays, new Date().toISOString());
  return (
    <div class="card">
      <div class="table-line account-line legend" aria-hidden="true">
        <span>Account</span>
        <MonthLabels scale={scale} />
        <span>Against the bank</span>
      </div>
      <ul aria-label="Accounts">
        {accounts.map((each) => (
          <AccountLine key={each.account} of={each} scale={scale} />
        ))}
      </ul>
    </div>
  );
}

export function Home() {
  const recent = useLoaded(() => listImports(100), [useNow(3000)]);
  const imports = recent.value ?? [];
  // Coverage costs the service more, and changes only with an import or with the daily check.
  const changes = JSON.stringify(imports.map(({ id, status, counts }) => [id, status, counts]));
  const coverage = useLoaded(listCoverage, [changes, useNow(60_000)]);
  if (!coverage.value && !coverage.failure) {
    return <p class="loading">Looking at your accounts…</p>;
  }

  const accounts = coverage.value ?? [];
  const isNewcomer = coverage.value?.length === 0;
  return (
    <div class={isNewcomer ? "reading-width stack" : "home stack"}>
      {!isNewcomer && (
        <div class="title">
          <h1>Accounts</h1>
          {coverage.value && <p class="soft">{standing(accounts)}</p>}
          <CheckAgain onChecked={coverage.reload} />
        </div>
      )}
      <Trouble of={coverage.failure ? coverage : recent} />
      {canCatchDownloads && <CaughtDownloads />}
      <DropZone slim={!isNewcomer} />
      {accounts.length > 0 && <Accounts accounts={accounts} />}
      {imports.length > 0 && (
        <section class="recent stack tight">
          <div class="cluster apart">
            <h2>Recent</h2>
            <a href="#/history">All imports</a>
          </div>
          <ul class="card lines">
            <RecentLines imports={imports} shown={3} />
          </ul>
        </section>
      )}
    </div>
  );
}
