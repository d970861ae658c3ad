import { existsSync } from "node:fs";
import path from "node:path";

/** Without these, Chromium contacts Google at every start. */
export const quietFlags = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  "--no-proxy-server",
];

function findBrowser(setting: string, commands: string[], onMac: string): string {
  const onPath = (process.env.PATH ?? "")
    .split(path.delimiter)
    .flatMap((folder) => commands.map((name) => path.join(folder, name)));
  const chosen = process.env[setting];
  const found = (chosen ? [chosen] : [...onPath, `/Applications/${onMac}`]).find(existsSync);
  if (!found) {
    throw new Error(
      `No browser was found. Install it (apt install ${commands[0]}), or set ${setting} to its full path.`,
    );
  }
  return found;
}

export const findChromium = () =>
  findBrowser("CHROMIUM", ["chromium", "chromium-browser"], "Google Chrome.app/Contents/MacOS/Google Chrome");
export const findFirefox = () =>
  findBrowser("FIREFOX", ["firefox-esr", "firefox"], "Firefox.app/Contents/MacOS/firefox");
