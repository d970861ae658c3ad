import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";
import { type Browser, launch, type Page } from "puppeteer-core";
import { findFirefox } from "../../scripts/browsers";
import { freePort } from "./listen";
import { lunchMoneyHost } from "./stand-in";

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
export async function launchFirefox(standInPort: number) {
  const downloads = mkdtempSync(path.join(tmpdir(), "tiffin-e2e-"));
  const browser = await launch({
    browser: "firefox",
    executablePath: findFirefox(),
    timeout: 120_000,
    acceptInsecureCerts: true,
    defaultViewport: null,
    extraPrefsFirefox: {
      ...offline(await freePort()),
      // Lunch Money's host is the stand-in on loopback, which counts as public, as the real one would.
      "network.dns.localDomains": lunchMoneyHost,
      "network.proxy.no_proxies_on": lunchMoneyHost,
      "network.socket.forcePort": `443=${standInPort}`,
      "network.lna.address_space.public.override": `127.0.0.1:${standInPort}`,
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
  await browser.installExtension(path.resolve("dist/page/extension/tiffin-firefox.zip"));
  return { browser, downloads, close };
}

export const textOf = (page: Page) => page.evaluate(() => document.body.textContent).catch(() => "");

/** Firefox lets no driver navigate to an extension's page, so the tests use the tab that the extension opens. */
export async function waitForTab(browser: Browser, text: string): Promise<Page> {
  let found: Page | undefined;
  await expect(async () => {
    const tabs = await browser.pages();
    const texts = await Promise.all(tabs.map(textOf));
    found = tabs[texts.findIndex((each) => each.includes(text))];
    expect(found).toBeDefined();
  }).toPass();
  return found as Page;
}

export const click = (page: Page, selector: string) => page.locator(selector).setTimeout(90_000).click();

export async function dropFiles(page: Page, ...files: File[]): Promise<void> {
  const contents = await Promise.all(files.map(async (file) => ({ name: file.name, text: await file.text() })));
  await page.evaluate((contents) => {
    const dataTransfer = new DataTransfer();
    for (const { name, text } of contents) {
      dataTransfer.items.add(new File([text], name));
    }
    dispatchEvent(new DragEvent("drop", { dataTransfer }));
  }, contents);
}

/** What the toolbar's popup shows, while it is open. */
export const popupText = (tab: Page) =>
  tab.evaluate(() => chrome.extension.getViews({ type: "popup" })[0]?.document.body?.textContent ?? "");
