import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect } from "@playwright/test";
import { type BrowserContext, chromium, type Page } from "playwright-core";
import { findChromium, quietFlags } from "../../scripts/browsers";
import { lunchMoneyHost } from "./stand-in";

const extensionFolder = path.resolve("dist/chrome");

/** An unpacked extension's id is the hash of its folder, in the letters a to p. */
const extensionId = createHash("sha256")
  .update(extensionFolder)
  .digest("hex")
  .slice(0, 32)
  .replace(/./g, (digit) => "abcdefghijklmnop".charAt(Number.parseInt(digit, 16)));

const profiles = mkdtempSync(path.join(tmpdir(), "tiffin-e2e-"));
process.once("exit", () => rmSync(profiles, { recursive: true, force: true }));

/**
 * A headless browser cannot show a permission prompt. This profile is one whose user has answered it before:
 * the optional permissions are off, and are given without a prompt when the extension asks.
 */
function makeProfile(): string {
  const profile = mkdtempSync(path.join(profiles, "profile-"));
  const answered = { api: ["downloads"], explicit_host: ["file:///*"] };
  const preferences = {
    download: { default_directory: path.join(profile, "Downloads") },
    extensions: {
      settings: { [extensionId]: { granted_permissions: answered, runtime_granted_permissions: answered } },
    },
  };
  mkdirSync(path.join(profile, "Default"));
  writeFileSync(path.join(profile, "Default", "Preferences"), JSON.stringify(preferences));
  return profile;
}

/** A fresh profile that can reach 127.0.0.1, the hosts given here, and nothing else. */
async function launch(hostRules: string[], flags: string[], deviceScaleFactor = 1): Promise<BrowserContext> {
  const rules = [...hostRules, "MAP * ~NOTFOUND", "EXCLUDE 127.0.0.1"];
  const browser = await chromium.launchPersistentContext(makeProfile(), {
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

export async function launchWithExtension(standInPort: number, deviceScaleFactor?: number, hostRules: string[] = []) {
  const flags = [
    `--disable-extensions-except=${extensionFolder}`,
    `--load-extension=${extensionFolder}`,
    // A public page may not reach loopback. Unmarked, the stand-in could, and would hide that from the tests.
    `--ip-address-space-overrides=127.0.0.1:${standInPort}=public`,
    "--ignore-certificate-errors",
  ];
  const browser = await launch(
    [`MAP ${lunchMoneyHost} 127.0.0.1:${standInPort}`, ...hostRules],
    flags,
    deviceScaleFactor,
  );
  // A new installation opens a tab for pairing. If it came in the middle of a test, it would take the focus.
  const welcomeTab = () => browser.pages().find((page) => page.url().startsWith("chrome-extension:"));
  await expect.poll(welcomeTab, { intervals: [100] }).toBeDefined();
  return { browser, origin: `chrome-extension://${extensionId}` };
}

/** Playwright saves downloads under random names. This hands them back to the browser. */
export async function downloadAsUsual(page: Page): Promise<void> {
  const session = await page.context().newCDPSession(page);
  await session.send("Browser.setDownloadBehavior", { behavior: "default" });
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
