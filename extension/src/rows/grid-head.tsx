// biome-ignore-all lint/a11y/useSemanticElements: a table element cannot lay out only the rows in sight
// biome-ignore-all lint/a11y/useFocusableInteractive: the grid keeps the focus, and names its active row

const columns = { date: "Date", payee: "Payee", category: "Category", amount: "Amount", status: "Status" };

type Props = { selected: number; total: number; disabled: boolean; onSelectAll(): void };

export function GridHead({ selected, total, disabled, onSelectAll }: Props) {
  return (
    <div class="row head" role="row" aria-rowindex={1}>
      <div class="select" role="columnheader">
        <input
          type="checkbox"
          aria-label="Select all"
          tabIndex={-1}
          disabled={disabled}
          checked={selected > 0}
          indeterminate={selected > 0 && selected < total}
          onClick={onSelectAll}
        />
      </div>
      {Object.entries(columns).map(([column, name]) => (
        <div key={column} class={column} role="columnheader">
          {name}
        </div>
      ))}
    </div>
  );
}
