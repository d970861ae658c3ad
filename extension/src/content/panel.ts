import type { PanelMessage, TabRequest } from "./messages";
import css from "./panel.css?inline";
import { createShadowHost } from "./shadow";

/** The panel is a frame of the extension's own origin: neither the page nor this script can see inside. */
function createPanel(): HTMLDialogElement {
  const frame = Object.assign(document.createElement("iframe"), {
    title: "Tiffin",
    src: chrome.runtime.getURL("panel.html"),
  });
  const dialog = Object.assign(document.createElement("dialog"), { ariaLabel: "Tiffin" });
  dialog.append(frame);
  // The dialog opens before the frame has loaded, and the keyboard would stay outside it.
  frame.addEventListener("load", () => frame.contentWindow?.focus());
  // The frame fills the dialog, so a click here is on the backdrop.
  dialog.addEventListener("click", () => dialog.close());

  addEventListener("message", ({ source, data }: MessageEvent<PanelMessage>) => {
    if (source !== frame.contentWindow) {
      return;
    }
    if (data === "tiffin:close") {
      dialog.close();
    } else if (data === "tiffin:reload") {
      location.reload();
    }
  });

  document.body.append(createShadowHost("tiffin-panel", css, dialog));
  return dialog;
}

let panel: HTMLDialogElement | undefined;

/** A closed panel is only hidden, so an upload goes on and a review keeps its place. */
export function openPanel(): void {
  if (!chrome.runtime?.id) {
    // The extension was updated under this page, which cuts its old script off until a reload.
    location.reload();
    return;
  }
  if (chrome.runtime.getURL("").startsWith("moz-extension:")) {
    // Firefox counts a frame as part of the public page around it, and so keeps it from a service on this machine.
    chrome.runtime.sendMessage<TabRequest>("tiffin:tab");
    return;
  }
  if (!panel?.isConnected) {
    panel = createPanel();
  }
  panel.showModal();
}
