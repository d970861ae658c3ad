import { useRef } from "preact/hooks";
import { Icon } from "../ui/icon";
import { useWindowEvent } from "../ui/use-window-event";

/** A slash brings the focus here from anywhere on the page. */
export function SearchBox({ initial, onSearch }: { initial: string; onSearch(text: string): void }) {
  const input = useRef<HTMLInputElement>(null);

  useWindowEvent("keydown", (event) => {
    if (event.key === "/" && event.target instanceof Element && !event.target.closest("input, dialog")) {
      event.preventDefault();
      input.current?.focus();
    }
  });

  return (
    <label class="search">
      <Icon name="search" />
      <input
        ref={input}
        type="search"
        aria-label="Search the rows"
        placeholder="Search"
        defaultValue={initial}
        onInput={(event) => onSearch(event.currentTarget.value.trim())}
      />
    </label>
  );
}
