import css from "./button.css?inline";
import { createShadowHost } from "./shadow";

const transactionsPage = /^\/transactions(\/|$)/;
const anchorSelector = "table.p-transactions-table";

function place(host: HTMLElement): void {
  if (!transactionsPage.test(location.pathname)) {
    host.remove();
    return;
  }
  const anchor = document.querySelector(anchorSelector);
  host.toggleAttribute("floating", !anchor);
  if (anchor && host.nextElementSibling !== anchor) {
    anchor.before(host);
  } else if (!anchor && host.parentNode !== document.body) {
    document.body.append(host);
  }
}

export function keepButtonOnPage(onClick: () => void): void {
  const button = Object.assign(document.createElement("button"), { type: "button", textContent: "Import statement" });
  button.addEventListener("click", onClick);
  const host = createShadowHost("tiffin-button", css, button);

  // A content script gets no event for the page's pushState, so it watches the document for changes.
  new MutationObserver(() => place(host)).observe(document.body, { childList: true, subtree: true });
  addEventListener("popstate", () => place(host));
  place(host);
}
