import { listAccounts, listCategories } from "../api/budget";
import { getSummary } from "../api/imports";
import { RowsCard } from "../rows/rows-card";
import { Notice, Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { AccountsCard } from "./accounts";
import { ActionBar } from "./action-bar";
import { Findings } from "./findings";
import { Heading } from "./heading";
import { HeldRows } from "./held-rows";
import { Outcome } from "./outcome";
import { Overview } from "./overview";
import { Questions } from "./questions";
import { ReviewContext } from "./review-context";
import { useLiveImport } from "./use-live-import";

export function ReviewPage({ id }: { id: string }) {
  const live = useLiveImport(id);
  const item = live.current.value;
  const failure = live.failure.value;
  const revision = live.revision.value;
  // A change may have created an account or a category.
  const budget = useLoaded(() => Promise.all([listAccounts(), listCategories()]), [revision]);
  const summary = useLoaded(() => getSummary(id), [revision]);
  const [accounts = [], categories = []] = budget.value ?? [];

  if (failure?.status === 404) {
    return (
      <Notice tone="plain">
        This import is no longer here. <a href="#/history">See all imports</a>
      </Notice>
    );
  }
  const reconnecting = failure && (
    <Notice tone="attention">
      <strong>Reconnecting…</strong> Nothing is lost meanwhile.{" "}
      {failure.status ? failure.message : "If this lasts, check that Tiffin is running."}
    </Notice>
  );
  if (!item) {
    return reconnecting ?? <p class="loading">Opening the import…</p>;
  }

  return (
    <ReviewContext.Provider value={{ item, live, revision, summary: summary.value, accounts, categories }}>
      {reconnecting ?? <Trouble of={budget.failure ? budget : summary} />}
      <Heading />
      <Outcome />
      <Questions item={item} change={live.change} />
      <AccountsCard />
      {item.counts.total > 0 && item.status !== "failed" && (
        <>
          <Overview />
          <Findings />
          <HeldRows />
          <RowsCard />
          <ActionBar />
        </>
      )}
    </ReviewContext.Provider>
  );
}
