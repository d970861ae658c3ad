import { inExtension } from "../api/credentials";

/** Asks for the badge to be brought up to date now, not at the next alarm. */
export function nudgeBadge(): void {
  if (inExtension) {
    // If the worker misses this, its alarm makes up for it.
    chrome.runtime.sendMessage("tiffin:badge").catch(() => undefined);
  }
}
