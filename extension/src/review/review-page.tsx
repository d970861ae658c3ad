import { useState } from "preact/hooks";
import { getSummary, listReconciliations } from "../api/imports";
import { useBudget } from "../app/use-budget";
import { MoveIn } from "../moving/move-in";
import { RowsCard } from "../rows/rows-card";
import { allRows, heldRows } from "../rows/tabs";
import { Empty } from "../ui/empty";
import { Reconnecting, Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { AccountsCard } from "./accounts";
import { Alerts } from "./alerts";
import { Details } from "./details";
import { Heading } from "./heading";
import { Largest } from "./largest";
import { MissedBills } from "./missed-bills";
import { Outcome } from "./outcome";
import { Questions } from "./questions";
import { Reconciliations } from "./reconciliations";
import { hasRows, ReviewContext } from "./review-context";
import { TransferOffer } from "./transfer-offer";
import { useLiveImport } from "./use-live-import";

export function ReviewPage({ id }: { id: string }) {
  const live = useLiveImport(id);
  const item = live.current.value;
  const failure = live.failure.value;
  const revision = live.revision.value;
  // A change may have created an account or a category.
  const budget = useBudget([revision]);
  const summary = useLoaded(() => getSummary(id), [revision]);
  const reconciliations = useLoaded(() => listReconciliations(id), [revision]);
  const { accounts, categories } = budget;
  const [tab, setTab] = useState(allRows);

  if (failure?.status === 404) {
    return (
      <Empty icon="file" title="This import is no longer here" wholePage>
        <a href="#/history">See all imports</a>
      </Empty>
    );
  }
  const reconnecting = failure && <Reconnecting failure={failure} />;
  if (!item) {
    return reconnecting ?? <p class="loading">Opening the import…</p>;
  }

  return (
    <ReviewContext.Provider
      value={{
        item,
        live,
        revision,
        summary: summary.value,
        reconciliations: reconciliations.value,
        accounts,
        categories,
      }}
    >
      {reconnecting ?? <Trouble of={[budget, summary].find(({ failure }) => failure) ?? reconciliations} />}
      <MoveIn
        head={
          <>
            <Heading />
            <Outcome />
          </>
        }
      >
        <Questions item={item} change={live.change} />
        <AccountsCard />
        {hasRows(item) && (
          <>
            <Alerts onCompare={tab === heldRows ? undefined : () => setTab(heldRows)} />
            <TransferOffer />
            <RowsCard tab={tab} onTab={setTab} />
            <Largest
              of={summary.value?.largest.map((each) => ({ ...each, importId: id })) ?? []}
              categories={categories}
              after={(change) => live.after(change)}
            />
            <MissedBills />
          </>
        )}
        <Details />
        {hasRows(item) && <Reconciliations />}
      </MoveIn>
    </ReviewContext.Provider>
  );
}
