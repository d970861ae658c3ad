/** An element with a shadow root, so that the page's styles do not affect its content. */
export function createShadowHost(tag: string, css: string, content: Element): HTMLElement {
  const host = document.createElement(tag);
  const style = Object.assign(document.createElement("style"), { textContent: css });
  host.attachShadow({ mode: "open" }).append(style, content);
  return host;
}
