import type { ComponentChildren } from "preact";
import { Icon, type IconName } from "./icon";

/** Stands where a list has nothing in it, and says how something gets there. */
export function Empty({ icon, title, children }: { icon: IconName; title: string; children?: ComponentChildren }) {
  return (
    <div class="empty">
      <Icon name={icon} />
      <strong>{title}</strong>
      {children && <small>{children}</small>}
    </div>
  );
}
