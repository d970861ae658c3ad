import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { Dialog } from "./dialog";
import { Form } from "./form";

export type Confirmation = { question: string; consequence: string; confirm: string };

type Props = Confirmation & {
  class?: string;
  label?: string;
  onConfirm(): Promise<unknown>;
  children: ComponentChildren;
};

/** A button for what cannot be taken back: it first says what will happen. */
export function ConfirmButton({ question, consequence, confirm, onConfirm, label, children, ...button }: Props) {
  const [asking, setAsking] = useState(false);
  const close = () => setAsking(false);
  return (
    <>
      <button type="button" {...button} aria-label={label} title={label} onClick={() => setAsking(true)}>
        {children}
      </button>
      {asking && (
        <Dialog title={question} onClose={close}>
          <Form danger submit={confirm} onSubmit={() => onConfirm().then(close)} onCancel={close}>
            <p>{consequence}</p>
          </Form>
        </Dialog>
      )}
    </>
  );
}
