import { useLayoutEffect, useMemo, useState } from "preact/hooks";
import { formatCount } from "../format/words";
import { canChangeRows, useReview } from "../review/review-context";
import { Notice, Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { KeyHints } from "./grid-keys";
import { HeldPairs } from "./held-pairs";
import { OnlyInBudget } from "./only-in-budget";
import { RowGrid } from "./row-grid";
import { SearchBox } from "./search-box";
import { SelectionBar } from "./selection-bar";
import { allRows, heldRows, onlyInBudget, type Tab, tabs } from "./tabs";
import { useSelection } from "./use-selection";
import "./rows-card.css";

export function RowsCard({ tab, onTab }: { tab: Tab; onTab(tab: Tab): void }) {
  const { item, summary, reconciliations = [] } = useReview();
  const counts = {
    ...item.counts,
    uncategorised: summary?.uncategorised ?? 0,
    onlyInBudget: reconciliations.flatMap((each) => each.onlyInBudget).length,
  };
  const [search, setSearch] = useState("");
  const filter = useMemo(() => ({ ...tab.filter, search }), [tab, search]);
  const selection = useSelection();
  // A user can press keys faster than the service answers.
  const action = useAction({ mayOverlap: true });
  const selecting = selection.lines.size > 0;
  const allDecided = tab === heldRows && counts.possibleDuplicate === 0;
  const showsGrid = tab !== heldRows && tab !== onlyInBudget;

  useLayoutEffect(() => selection.select([]), [filter]);
  useLayoutEffect(() => void (allDecided && onTab(allRows)), [allDecided]);

  return (
    <section class="card rows-card" aria-label="Rows">
      <div class="toolbar">
        <div class="browsing" inert={selecting}>
          <div class="tabs">
            {tabs
              .filter((each) => each === tab || each.count(counts) > 0)
              .map((each) => (
                <button key={each.name} type="button" aria-pressed={each === tab} onClick={() => onTab(each)}>
                  {each.name}{" "}
                  <span class={`pill figures ${each.tone ?? "plain"}`}>{formatCount(each.count(counts))}</span>
                </button>
              ))}
          </div>
          {showsGrid && <SearchBox initial={search} onSearch={setSearch} />}
        </div>
        {selecting && <SelectionBar selection={selection} action={action} />}
      </div>
      <Trouble of={action} />
      {selection.remark && <Notice tone="plain">{selection.remark}</Notice>}
      {tab === heldRows && <HeldPairs />}
      {tab === onlyInBudget && <OnlyInBudget />}
      {showsGrid && <RowGrid filter={filter} expected={tab.count(counts)} selection={selection} action={action} />}
      {showsGrid && canChangeRows(item) && <KeyHints />}
    </section>
  );
}
