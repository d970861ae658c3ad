import type { ComponentChildren } from "preact";
import { Icon } from "../ui/icon";

export function Step({ title, done, children }: { title: string; done?: boolean; children: ComponentChildren }) {
  return (
    <li class="card step">
      <span class={done ? "step-mark done" : "step-mark"}>{done && <Icon name="check" />}</span>
      <div class="stack">
        <h2>{title}</h2>
        {children}
      </div>
    </li>
  );
}
