import { useRef, useState } from "preact/hooks";
import { formatCount } from "../format/words";
import { useReview } from "../review/review-context";
import { Icon } from "../ui/icon";
import { useWindowEvent } from "../ui/use-window-event";
import { allRows, filters } from "./filters";
import { RowGrid } from "./row-grid";
import "./rows-card.css";

export function RowsCard() {
  const { item, summary } = useReview();
  const counts = { ...item.counts, uncategorised: summary?.uncategorised ?? 0 };
  const [filter, setFilter] = useState(allRows);
  const [search, setSearch] = useState("");
  const searchBox = useRef<HTMLInputElement>(null);

  useWindowEvent("keydown", (event) => {
    if (event.key === "/" && event.target instanceof Element && !event.target.closest("input, dialog")) {
      event.preventDefault();
      searchBox.current?.focus();
    }
  });

  const offered = filters.filter((each) => !each.rare || each === filter || each.count(counts) > 0);
  return (
    <section class="card rows-card" aria-label="Rows">
      <div class="toolbar cluster apart">
        <div class="filters">
          {offered.map((each) => (
            <button
              key={each.name}
              type="button"
              class="small quiet"
              aria-pressed={each === filter}
              onClick={() => setFilter(each)}
            >
              {each.name} <span class="figures">{formatCount(each.count(counts))}</span>
            </button>
          ))}
        </div>
        <label class="search">
          <Icon name="search" />
          <input
            ref={searchBox}
            type="search"
            aria-label="Search the rows"
            placeholder="Search"
            onInput={(event) => setSearch(event.currentTarget.value.trim())}
          />
        </label>
      </div>
      <RowGrid filter={filter} search={search} />
      <small id="row-keys" class="keys">
        <span>
          <kbd>↑</kbd> <kbd>↓</kbd> move
        </span>
        <span>
          <kbd>C</kbd> category
        </span>
        <span>
          <kbd>Enter</kbd> edit
        </span>
        <span>
          <kbd>Space</kbd> include or leave out
        </span>
        <span>
          <kbd>/</kbd> search
        </span>
      </small>
    </section>
  );
}
