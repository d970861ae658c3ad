import { connection } from "./service";
import "./sandbox-banner.css";

export function SandboxBanner() {
  return connection.value?.sandbox ? (
    <aside class="sandbox-banner" aria-label="Demo">
      <strong>Demo: this is not your budget.</strong> Nothing is really sent.
    </aside>
  ) : null;
}
