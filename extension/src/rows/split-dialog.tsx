import { useState } from "preact/hooks";
import { changeRow } from "../api/rows";
import type { Row, RowChange } from "../api/types";
import { formatMoney, isMoneyOut, magnitude, turned } from "../format/money";
import { useReview } from "../review/review-context";
import { CategoryOptions } from "../ui/category-options";
import { Dialog } from "../ui/dialog";
import { Form } from "../ui/form";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { type Draft, restOf } from "./parts";
import "./split-dialog.css";

/** Parts are typed as shares of the row's size, so that a purchase needs no minus signs. */
export function SplitDialog({ row, onClose }: { row: Row; onClose(): void }) {
  const { item, live, categories } = useReview();
  const whole = row.amount ?? "0";
  const asShare = (amount: string) => (isMoneyOut(whole) ? turned(amount) : amount);
  const [drafts, setDrafts] = useState<Draft[]>(() =>
    (row.parts.length > 0
      ? row.parts
      : [
          { ...row, amount: "" },
          { amount: "", category: null, notes: null },
        ]
    ).map(({ amount, category, notes }, key) => ({
      key,
      amount: asShare(amount),
      categoryId: String(category?.id ?? ""),
      notes: notes ?? "",
    })),
  );
  const join = useAction();
  const rest = restOf(magnitude(whole), drafts.slice(1));
  const send = (parts: RowChange["parts"]) => live.after(changeRow(item.id, row.line, { parts })).then(onClose);
  const save = () =>
    send(
      drafts.map(({ amount, categoryId, notes }, index) => ({
        amount: asShare(index === 0 ? rest : amount),
        categoryId: Number(categoryId) || undefined,
        notes,
      })),
    );
  const add = () =>
    setDrafts([
      ...drafts,
      { key: Math.max(...drafts.map(({ key }) => key)) + 1, amount: "", categoryId: "", notes: "" },
    ]);

  function line(draft: Draft, index: number) {
    const name = `part ${index + 1}`;
    const set = (field: keyof Draft) => (event: { currentTarget: { value: string } }) =>
      setDrafts(drafts.with(index, { ...draft, [field]: event.currentTarget.value }));
    return (
      <li key={draft.key}>
        {index === 0 ? (
          <output class="figures" aria-label={`Amount of ${name}`}>
            {rest}
          </output>
        ) : (
          <input
            type="number"
            step="0.0001"
            required
            aria-label={`Amount of ${name}`}
            value={draft.amount}
            onInput={set("amount")}
          />
        )}
        <select aria-label={`Category of ${name}`} value={draft.categoryId} onChange={set("categoryId")}>
          <option value="">Uncategorised</option>
          <CategoryOptions categories={categories} />
        </select>
        <input
          aria-label={`Notes of ${name}`}
          placeholder="Notes"
          maxLength={349}
          value={draft.notes}
          onInput={set("notes")}
        />
        {index > 0 && drafts.length > 2 && (
          <button
            type="button"
            class="quiet square"
            aria-label={`Remove ${name}`}
            onClick={() => setDrafts(drafts.toSpliced(index, 1))}
          >
            <Icon name="close" />
          </button>
        )}
      </li>
    );
  }

  return (
    <Dialog title={`Split ${row.payee}`} wide onClose={onClose}>
      <Form submit="Save the split" onSubmit={save} onCancel={onClose}>
        <p class="soft">
          The first part is whatever the others leave of {formatMoney(magnitude(whole), row.currency)}.
        </p>
        <ul class="split-parts">{drafts.map(line)}</ul>
        <div class="cluster apart">
          <button type="button" onClick={add}>
            <Icon name="plus" />
            Add a part
          </button>
          {row.parts.length > 0 && (
            <button type="button" class="link" onClick={() => join.run(() => send([]))}>
              Join the parts
            </button>
          )}
        </div>
        <Trouble of={join} />
      </Form>
    </Dialog>
  );
}
