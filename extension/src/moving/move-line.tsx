import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { counted } from "../format/words";
import { Icon } from "../ui/icon";
import { isNew, skip } from "./move";

type Props = {
  name: string;
  rows: number;
  note?: string | false;
  selectLabel: string;
  value: string;
  /** The text of the chosen option. */
  shown: string;
  onPick(value: string): void;
  options(): ComponentChildren;
  children?: ComponentChildren;
};

/**
 * One of the file's names, and a list of what it can become. There may be hundreds of long lists, so each is filled
 * only when the user reaches it.
 */
export function MoveLine({ name, rows, note, selectLabel, value, shown, onPick, options, children }: Props) {
  const [reached, setReached] = useState(false);
  const reach = () => setReached(true);
  return (
    <li class={isNew(value) ? "new" : value === skip ? "skipped" : undefined}>
      <div>
        <span class="clip" title={name}>
          {name}
        </span>
        <small>
          {counted(rows, "row")}
          {note && ` · ${note}`}
        </small>
      </div>
      <Icon name="arrow" />
      <select
        aria-label={selectLabel}
        value={value}
        onFocus={reach}
        onPointerEnter={reach}
        onChange={(event) => onPick(event.currentTarget.value)}
      >
        {reached ? options() : <option value={value}>{shown}</option>}
      </select>
      {children}
    </li>
  );
}
