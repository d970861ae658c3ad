import type { ComponentChildren } from "preact";
import { Trouble } from "./notice";
import { useAction } from "./use-action";

/** The trimmed text of the field with this name; empty if there is none. */
export type Fields = (name: string) => string;

type Props = {
  submit: string;
  danger?: boolean;
  onSubmit(fields: Fields): Promise<unknown>;
  onCancel?(): void;
  children?: ComponentChildren;
};

export function Form({ submit, danger, onSubmit, onCancel, children }: Props) {
  const action = useAction();
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const data = new FormData(event.currentTarget);
        action.run(() => onSubmit((name) => String(data.get(name) ?? "").trim()));
      }}
    >
      {children}
      <Trouble of={action} />
      <div class={onCancel ? "cluster end" : "cluster"}>
        {onCancel && (
          <button type="button" onClick={onCancel}>
            Cancel
          </button>
        )}
        <button type="submit" class={danger ? "danger" : "primary"} aria-busy={action.busy}>
          {submit}
        </button>
      </div>
    </form>
  );
}
