import path from "node:path";
import { expect } from "@playwright/test";
import { type BrowserContext, chromium, type Page } from "playwright-core";
import { findChromium, quietFlags } from "../../scripts/chromium";
import { lunchMoneyHost } from "./stand-in";

/** A fresh profile that can reach 127.0.0.1, the hosts given here, and nothing else. */
async function launch(hostRules: string[], flags: string[], deviceScaleFactor = 1): Promise<BrowserContext> {
  const rules = [...hostRules, "MAP * ~NOTFOUND", "EXCLUDE 127.0.0.1"];
  const browser = await chromium.launchPersistentContext("", {
    executablePath: findChromium(),
    args: [...quietFlags, `--host-resolver-rules=${rules.join(", ")}`, ...flags],
    locale: "en-US",
    viewport: { width: 1280, height: 900 },
    deviceScaleFactor,
    reducedMotion: "reduce",
  });
  browser.setDefaultTimeout(90_000);
  return browser;
}

export const launchPlain = () => launch([], []);

export async function launchWithExtension(standInPort: number, deviceScaleFactor?: number) {
  const folder = path.resolve("dist/chrome");
  const flags = [
    `--disable-extensions-except=${folder}`,
    `--load-extension=${folder}`,
    // A public page may not reach loopback. Unmarked, the stand-in could, and would hide that from the tests.
    `--ip-address-space-overrides=127.0.0.1:${standInPort}=public`,
    "--ignore-certificate-errors",
  ];
  const browser = await launch([`MAP ${lunchMoneyHost} 127.0.0.1:${standInPort}`], flags, deviceScaleFactor);
  // A new installation opens a tab for pairing. If it came in the middle of a test, it would take the focus.
  const welcomeTab = () => browser.pages().find((page) => page.url().startsWith("chrome-extension:"));
  await expect.poll(welcomeTab, { intervals: [100] }).toBeDefined();
  return { browser, origin: `chrome-extension://${new URL(welcomeTab()?.url() ?? "").host}` };
}

/** Evaluates an expression with the content script's own powers. */
export async function inContentScript(page: Page, expression: string): Promise<unknown> {
  const session = await page.context().newCDPSession(page);
  const contextId = await new Promise<number>((found) => {
    session.on("Runtime.executionContextCreated", ({ context }) => context.name === "Tiffin" && found(context.id));
    session.send("Runtime.enable");
  });
  const options = { contextId, expression, awaitPromise: true, returnByValue: true };
  const { result, exceptionDetails } = await session.send("Runtime.evaluate", options);
  if (exceptionDetails) {
    throw new Error(result.description);
  }
  return result.value;
}
