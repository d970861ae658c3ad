import type { PanelMessage } from "../content/messages";
import { Icon } from "../ui/icon";
import { singleClick } from "../ui/single-click";
import { path } from "./route";

/** These messages hold no data, so it does not matter who else receives them. */
function tellLunchMoneyPage(message: PanelMessage): void {
  parent.postMessage(message, "*");
}

export function closePanelOnEscape(): void {
  addEventListener("keydown", ({ key, target }) => {
    const isTyping = target instanceof HTMLInputElement && target.value !== "";
    if (key === "Escape" && !isTyping && !document.querySelector("dialog[open]")) {
      tellLunchMoneyPage("tiffin:close");
    }
  });
}

/** Lunch Money's page does not show added or deleted rows until it is reloaded. */
export function ShowInLunchMoney() {
  return (
    <button type="button" class="primary" onClick={singleClick(() => tellLunchMoneyPage("tiffin:reload"))}>
      Show in Lunch Money
    </button>
  );
}

export function PanelControls() {
  return (
    <div class="cluster">
      <a
        class="button quiet square"
        href={`index.html#${path.value}`}
        target="_blank"
        rel="noopener"
        title="Open in a tab"
      >
        <Icon name="open" />
        <span class="unseen">Open in a tab</span>
      </a>
      <button
        type="button"
        class="quiet square"
        aria-label="Close Tiffin"
        onClick={() => tellLunchMoneyPage("tiffin:close")}
      >
        <Icon name="close" />
      </button>
    </div>
  );
}
