// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot lay out only the rows in sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row

import { useEffect, useLayoutEffect, useState } from "preact/hooks";
import { changeRow, type RowFilter } from "../api/rows";
import type { Row } from "../api/types";
import { canChange, canChangeRows, useReview } from "../review/review-context";
import { Empty } from "../ui/empty";
import { Trouble } from "../ui/notice";
import type { Action } from "../ui/use-action";
import { RowCategoryPicker } from "./category-picker";
import { GridHead } from "./grid-head";
import { commandOf, type RowCommand, stepOf } from "./grid-keys";
import { RowCells } from "./row-cells";
import { RowDialog } from "./row-dialog";
import { SplitDialog } from "./split-dialog";
import { isComplete, isIncluded } from "./statuses";
import { useRangeSelection } from "./use-range-selection";
import { useRowWindow } from "./use-row-window";
import type { Selection } from "./use-selection";
import "./row-grid.css";

type Props = { filter: RowFilter; expected: number; selection: Selection; action: Action };

export function RowGrid({ filter, expected, selection, action }: Props) {
  const { item, live } = useReview();
  const rows = useRowWindow(filter, expected);
  const range = useRangeSelection(rows, selection);
  const [cursor, setCursor] = useState(0);
  const [open, setOpen] = useState<{ command: RowCommand; row: Row }>();
  const withinList = (index: number) => Math.max(0, Math.min(index, rows.total - 1));
  const active = withinList(cursor);
  const selected = selection.lines.size;
  const editable = canChangeRows(item);
  const takeFocus = () => rows.scroller.current?.focus({ preventScroll: true });
  useLayoutEffect(() => setCursor(0), [filter]);
  // Clearing the selection removes its bar, so the focus returns to the rows.
  useEffect(() => (selected > 0 ? takeFocus : undefined), [selected > 0]);

  function perform(command: RowCommand, index: number, extending = false) {
    const row = rows.rowAt(index);
    setCursor(index);
    takeFocus();
    if (!row || !canChange(item, row)) {
      return;
    }
    if (command === "select") {
      extending ? action.run(() => range.extend(active, index)) : range.toggle(index);
    } else if (!isComplete(row)) {
      setOpen({ command: "edit", row });
    } else if (command === "toggle") {
      action.run(() => live.after(changeRow(item.id, row.line, { include: !isIncluded(row) })));
    } else {
      setOpen({ command, row });
    }
  }

  function move(to: number, extending: boolean) {
    setCursor(to);
    rows.reveal(to);
    extending && editable ? action.run(() => range.extend(active, to)) : range.dropAnchor();
  }

  /** With rows selected, a key is meant for them all. */
  function press(command: RowCommand) {
    const row = rows.rowAt(active);
    if (selected > 0 && command === "categorise") {
      selection.setCategorising(true);
    } else if (selected > 0 && command === "toggle") {
      action.run(() => selection.apply(row && isIncluded(row) ? "leave_out" : "include"));
    } else {
      rows.reveal(active);
      perform(command, active);
    }
  }

  function meaningOf(event: KeyboardEvent): (() => void) | undefined {
    const step = stepOf(event, rows);
    const command = commandOf(event);
    if (event.ctrlKey || event.metaKey || event.altKey) {
      return event.key === "a" && editable ? () => action.run(range.all) : undefined;
    }
    if (event.key === "Escape" && selected > 0) {
      return () => selection.select([]);
    }
    return step ? () => move(withinList(active + step), event.shiftKey) : command && (() => press(command));
  }

  function onKeyDown(event: KeyboardEvent) {
    const meaning = meaningOf(event);
    if (meaning) {
      event.preventDefault();
      // Escape would also close the extension's panel.
      event.stopPropagation();
      meaning();
    }
  }

  return (
    <>
      <Trouble of={rows.stretch} />
      <div
        ref={rows.scroller}
        class="row-grid"
        role="grid"
        tabIndex={0}
        aria-label="Transactions"
        aria-describedby={editable ? "row-keys" : undefined}
        aria-multiselectable
        aria-rowcount={rows.total + 1}
        aria-activedescendant={rows.indexes.includes(active) ? `row-${active}` : undefined}
        onKeyDown={onKeyDown}
        onScroll={rows.onScroll}
      >
        <GridHead
          selected={selected}
          total={rows.total}
          disabled={!editable || rows.total === 0}
          onSelectAll={() => (selected > 0 ? selection.select([]) : action.run(range.all))}
        />
        <div
          class="all-rows"
          role="rowgroup"
          style={{ height: `${rows.height}px`, paddingTop: `${Math.max(0, rows.top)}px` }}
        >
          {rows.indexes.map((index) => {
            const row = rows.rowAt(index);
            const isSelected = row !== undefined && selection.lines.has(row.line);
            return (
              <div
                key={index}
                id={`row-${index}`}
                class={`row ${row?.status ?? "pending"}${index === active ? " active" : ""}`}
                role="row"
                aria-rowindex={index + 2}
                aria-selected={isSelected}
              >
                <RowCells
                  row={row}
                  selected={isSelected}
                  perform={(command, shift) => perform(command, index, shift)}
                />
              </div>
            );
          })}
        </div>
      </div>
      {rows.total === 0 && (
        <Empty icon="search" title={filter.search ? `No row matches “${filter.search}”.` : "No rows here."} />
      )}
      {open?.command === "edit" && <RowDialog row={open.row} onClose={() => setOpen(undefined)} />}
      {open?.command === "categorise" &&
        (open.row.parts.length > 0 ? (
          <SplitDialog row={open.row} onClose={() => setOpen(undefined)} />
        ) : (
          <RowCategoryPicker row={open.row} onClose={() => setOpen(undefined)} />
        ))}
    </>
  );
}
