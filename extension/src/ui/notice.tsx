import type { ComponentChildren } from "preact";
import type { Failure } from "../api/failure";
import { Icon } from "./icon";
import "./notice.css";

type Props = { tone: "plain" | "attention" | "bad"; action?: ComponentChildren; children: ComponentChildren };

export function Notice({ tone, action, children }: Props) {
  return (
    <div class={`notice ${tone}`} role={tone === "bad" ? "alert" : "status"}>
      <Icon name={tone === "plain" ? "info" : "alert"} />
      <p>{children}</p>
      {action}
    </div>
  );
}

/** Shown while a page that keeps itself up to date cannot reach the service. */
export function Reconnecting({ failure }: { failure: Failure }) {
  return (
    <Notice tone="attention">
      <strong>Reconnecting…</strong> Nothing is lost meanwhile.{" "}
      {failure.status ? failure.message : "If this lasts, check that Tiffin is running."}
    </Notice>
  );
}

/** Shows why an action or a load failed, if it did. */
export function Trouble({ of: { failure, reload } }: { of: { failure?: Failure; reload?(): void } }) {
  const retry = reload && (
    <button type="button" class="small" onClick={reload}>
      Try again
    </button>
  );
  return failure ? (
    <Notice tone="bad" action={retry}>
      {failure.message}
    </Notice>
  ) : null;
}
