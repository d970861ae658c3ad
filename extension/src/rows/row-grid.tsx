// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot lay out only the rows in sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row
import { useEffect, useState } from "preact/hooks";
import { changeRow } from "../api/imports";
import type { Row } from "../api/types";
import { canChange, useReview } from "../review/review-context";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { CategoryPicker } from "./category-picker";
import type { Filter } from "./filters";
import { rowHeight } from "./geometry";
import { RowCells, type RowCommand } from "./row-cells";
import { RowDialog } from "./row-dialog";
import { isComplete, isIncluded } from "./statuses";
import { useRowWindow } from "./use-row-window";
import "./row-grid.css";

const columns = {
  include: "Include",
  date: "Date",
  payee: "Payee",
  category: "Category",
  amount: "Amount",
  status: "Status",
};

const commandKeys: Record<string, RowCommand> = { Enter: "edit", c: "categorise", C: "categorise", " ": "toggle" };

export function RowGrid({ filter, search }: { filter: Filter; search: string }) {
  const { item, live } = useReview();
  const rows = useRowWindow(filter, search);
  // Fingers go down a list faster than the service answers.
  const action = useAction({ mayOverlap: true });
  const [cursor, setCursor] = useState(0);
  const [open, setOpen] = useState<{ command: RowCommand; row: Row }>();
  const withinList = (index: number) => Math.max(0, Math.min(index, rows.total - 1));
  const active = withinList(cursor);
  useEffect(() => setCursor(0), [filter, search]);

  function perform(command: RowCommand, index: number) {
    const row = rows.rowAt(index);
    setCursor(index);
    rows.scroller.current?.parentElement?.focus({ preventScroll: true });
    if (!row || !canChange(item, row)) {
      return;
    }
    if (!isComplete(row)) {
      setOpen({ command: "edit", row });
    } else if (command === "toggle") {
      action.run(() => live.after(changeRow(item.id, row.line, { include: !isIncluded(row) })));
    } else {
      setOpen({ command, row });
    }
  }

  function onKeyDown(event: KeyboardEvent) {
    const { pageSize, total } = rows;
    const steps = { ArrowUp: -1, ArrowDown: 1, PageUp: -pageSize, PageDown: pageSize, Home: -total, End: total };
    const step = (steps as Record<string, number>)[event.key];
    const command = commandKeys[event.key];
    if (event.ctrlKey || event.metaKey || event.altKey || !(step || command)) {
      return;
    }
    event.preventDefault();
    if (step) {
      setCursor(withinList(active + step));
      rows.reveal(withinList(active + step));
    } else if (command) {
      rows.reveal(active);
      perform(command, active);
    }
  }

  return (
    <>
      <Trouble of={action} />
      <Trouble of={rows.stretch} />
      <div
        class="row-grid"
        role="grid"
        tabIndex={0}
        aria-label="Transactions"
        aria-describedby="row-keys"
        aria-rowcount={rows.total + 1}
        aria-activedescendant={rows.indexes.includes(active) ? `row-${active}` : undefined}
        style={{ "--row-height": `${rowHeight}px` }}
        onKeyDown={onKeyDown}
      >
        <div class="row head" role="row" aria-rowindex={1}>
          {Object.entries(columns).map(([column, name]) => (
            <div key={column} class={column} role="columnheader">
              <span>{name}</span>
            </div>
          ))}
        </div>
        <div ref={rows.scroller} class="scroller" role="rowgroup" tabIndex={-1} onScroll={rows.onScroll}>
          <div class="all-rows" style={{ height: rows.height, paddingTop: Math.max(0, rows.top) }}>
            {rows.indexes.map((index) => (
              <div
                key={index}
                id={`row-${index}`}
                class={`row ${rows.rowAt(index)?.status ?? "pending"}`}
                role="row"
                aria-rowindex={index + 2}
                aria-selected={index === active}
              >
                <RowCells row={rows.rowAt(index)} perform={(command) => perform(command, index)} />
              </div>
            ))}
          </div>
        </div>
      </div>
      {rows.stretch.value?.total === 0 && (
        <p class="no-rows soft">{search ? `No row matches “${search}”.` : "No rows here."}</p>
      )}
      {open?.command === "edit" && <RowDialog row={open.row} onClose={() => setOpen(undefined)} />}
      {open?.command === "categorise" && <CategoryPicker row={open.row} onClose={() => setOpen(undefined)} />}
    </>
  );
}
