import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { launch, type Page } from "puppeteer-core";
import { findFirefox } from "../../scripts/browsers";
import { firefoxId } from "../../scripts/manifest";
import { freePort } from "./listen";

const uuid = "0c5ad1f2-7b1e-4d0a-8f43-2f6f1d7e9a10";

export const firefoxOrigin = `moz-extension://${uuid}`;

/** Firefox never uses a proxy for loopback, and this one leads nowhere, so nothing else can be reached. */
const offline = (closedPort: number) => ({
  "network.proxy.type": 1,
  "network.proxy.socks": "127.0.0.1",
  "network.proxy.socks_port": closedPort,
  "network.proxy.socks5_remote_dns": true,
  "network.proxy.failover_direct": false,
  "network.proxy.allow_bypass": false,
  "network.dns.disabled": true,
  "network.trr.mode": 5,
});

/** Playwright drives only its own build of Firefox. Puppeteer drives the one that people have. */
export async function launchFirefox() {
  const downloads = mkdtempSync(path.join(tmpdir(), "tiffin-e2e-"));
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 120_000,
    defaultViewport: null,
    extraPrefsFirefox: {
      ...offline(await freePort()),
      "extensions.webextensions.uuids": JSON.stringify({ [firefoxId]: uuid }),
      // A headless browser cannot show the prompt; with this, asking is enough.
      "extensions.webextOptionalPermissionPrompts": false,
      "browser.download.folderList": 2,
      "browser.download.dir": downloads,
      "browser.download.alwaysOpenPanel": false,
    },
  });
  async function close() {
    await browser.close();
    rmSync(downloads, { recursive: true });
  }
  return { browser, downloads, close };
}

export const textOf = (page: Page) => page.evaluate(() => document.body.textContent).catch(() => "");
