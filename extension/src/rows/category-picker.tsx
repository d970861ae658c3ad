// biome-ignore-all lint/a11y/useKeyWithClickEvents: the search box takes the keys for its options

import { useEffect, useState } from "preact/hooks";
import { changeRow } from "../api/rows";
import type { Row } from "../api/types";
import { offerEarlierRows } from "../lists/earlier-rows";
import { useReview } from "../review/review-context";
import { Dialog } from "../ui/dialog";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { type CategoryChoice, categoryChoices, isLikely } from "./category-search";
import "./category-picker.css";

const percent = new Intl.NumberFormat(undefined, { style: "percent" });

type Props = {
  title: string;
  guesses: Pick<Row, "category" | "suggestions">;
  /** Whether the choice can become a rule for all like rows. */
  offersRule?: boolean;
  onChoose(categoryId: number | undefined, applyToLike: boolean): Promise<unknown>;
  onClose(): void;
};

export function RowCategoryPicker({ row, onClose }: { row: Row; onClose(): void }) {
  const { item, live } = useReview();

  async function save(categoryId: number | undefined, applyToLike: boolean) {
    const change = categoryId === undefined ? { clearCategory: true } : { categoryId, applyToLike };
    await live.after(changeRow(item.id, row.line, change));
    onClose();
    if (applyToLike) {
      await offerEarlierRows();
    }
  }

  const title = `Category for ${row.payee || `line ${row.line}`}`;
  return <CategoryPicker title={title} guesses={row} offersRule onChoose={save} onClose={onClose} />;
}

export function CategoryPicker({ title, guesses, offersRule, onChoose, onClose }: Props) {
  const { categories } = useReview();
  const [typed, setTyped] = useState("");
  const [active, setActive] = useState(0);
  const [toAllLike, setToAllLike] = useState(false);
  const action = useAction();
  const choices = categoryChoices(guesses, categories, typed);

  useEffect(() => {
    document.getElementById(`category-${active}`)?.scrollIntoView({ block: "nearest" });
  }, [active]);

  const choose = ({ id }: CategoryChoice, applyToLike: boolean) => action.run(() => onChoose(id, applyToLike));

  function onKeyDown(event: KeyboardEvent) {
    const choice = choices[active];
    if (choice && (event.key === "ArrowDown" || event.key === "ArrowUp")) {
      event.preventDefault();
      setActive((active + (event.key === "ArrowDown" ? 1 : choices.length - 1)) % choices.length);
    } else if (choice && event.key === "Enter" && !event.isComposing) {
      event.preventDefault();
      choose(choice, toAllLike || event.shiftKey);
    }
  }

  return (
    <Dialog title={title} onClose={onClose}>
      <input
        class="category-search"
        role="combobox"
        aria-label="Find a category"
        aria-controls="category-choices"
        aria-expanded={choices.length > 0}
        aria-activedescendant={choices[active] && `category-${active}`}
        placeholder="Type to find a category"
        autocomplete="off"
        onKeyDown={onKeyDown}
        onInput={(event) => {
          setTyped(event.currentTarget.value);
          setActive(0);
        }}
      />
      {choices.length === 0 && <p class="soft">No category matches. New ones are made in Lunch Money.</p>}
      <div
        id="category-choices"
        class="category-choices"
        role="listbox"
        aria-label="Categories"
        tabIndex={-1}
        hidden={choices.length === 0}
      >
        {choices.map((choice, index) => (
          <div
            key={choice.id}
            id={`category-${index}`}
            role="option"
            tabIndex={-1}
            aria-selected={index === active}
            class={choice.confidence === undefined ? undefined : "guess"}
            onClick={() => choose(choice, toAllLike)}
          >
            <span>{choice.name}</span>
            {choice.confidence !== undefined && (
              <span class={`pill ${isLikely(choice) ? "good" : "plain"}`}>
                {percent.format(choice.confidence)} likely
              </span>
            )}
            <small>{choice.detail}</small>
          </div>
        ))}
      </div>
      <Trouble of={action} />
      {offersRule && (
        <div class="cluster apart">
          <label class="choice">
            <input type="checkbox" checked={toAllLike} onChange={() => setToAllLike(!toAllLike)} />
            Apply to all like this, now and later
          </label>
          <small>
            <kbd>Shift</kbd> <kbd>Enter</kbd>
          </small>
        </div>
      )}
    </Dialog>
  );
}
