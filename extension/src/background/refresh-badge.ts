import { inExtension } from "../api/credentials";

/** Asks for the badge to be brought up to date now, not at the next alarm. */
export function refreshBadge(): void {
  if (inExtension) {
    // If the worker misses this, its next alarm updates the badge.
    chrome.runtime.sendMessage("tiffin:badge").catch(() => undefined);
  }
}
