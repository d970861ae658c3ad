/** An element of ours that the page's styles cannot reach into. */
export function createIsland(tag: string, css: string, content: Element): HTMLElement {
  const host = document.createElement(tag);
  const style = Object.assign(document.createElement("style"), { textContent: css });
  host.attachShadow({ mode: "open" }).append(style, content);
  return host;
}
