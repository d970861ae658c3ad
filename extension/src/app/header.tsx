import { Brand } from "./brand";
import { PanelControls } from "./panel-controls";
import { inPanel, path } from "./route";
import { connection } from "./service";
import "./header.css";

const pages = { "/": "Accounts", "/history": "History", "/rules": "Rules", "/setup": "Set-up" };

export function Header() {
  const current = path.value in pages ? path.value : "/";
  return (
    <header class="header">
      <Brand />
      {connection.value && connection.value.state !== "no_token" && (
        <nav aria-label="Pages">
          {Object.entries(pages).map(([to, name]) => (
            <a key={to} href={`#${to}`} aria-current={to === current ? "page" : undefined}>
              {name}
            </a>
          ))}
        </nav>
      )}
      <small class="budget clip">{connection.value?.budgetName}</small>
      {inPanel && <PanelControls />}
    </header>
  );
}
