import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./icon";

type Props = { icon: IconName; title: string; wholePage?: boolean; children?: ComponentChildren };

/** Shown in place of an empty list, with a hint on how to fill it. */
export function Empty({ icon, title, wholePage, children }: Props) {
  return (
    <div class="empty">
      <Icon name={icon} />
      {wholePage ? <h1>{title}</h1> : <strong>{title}</strong>}
      {children && <small>{children}</small>}
    </div>
  );
}
