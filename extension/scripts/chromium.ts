import { existsSync } from "node:fs";
import path from "node:path";

/** Without these, Chromium calls its maker at every start. */
export const quietFlags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
];

export function findChromium(): string {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => ["chromium", "chromium-browser"].map((name) => path.join(folder, name)));
  const found = (process.env.CHROMIUM ? [process.env.CHROMIUM] : onPath).find(existsSync);
  if (!found) {
    throw new Error("Chromium was not found. Install it (apt install chromium), or set CHROMIUM to its full path.");
  }
  return found;
}
