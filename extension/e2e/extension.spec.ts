import { expect, type Frame } from "@playwright/test";
import type { Pairing } from "../src/api/types";
import { inContentScript } from "./support/browser";
import { test } from "./support/fixtures";
import { badge, button, csv, drop, heading, openPanel, pair, row } from "./support/gestures";
import { checkScreen } from "./support/screen";
import { lunchMoneyHost } from "./support/stand-in";
import type { Tiffin } from "./support/tiffin";

// Nothing in it says whether the day or the month comes first. In Windows-1252, 0x92 is a curly apostrophe.
const windows1252 = Buffer.from(
  "Date,Description,Amount\r\n03/04/2025,Café Crème Brûlée,-4.50\r\n05/04/2025,Zoë\x92s Pâtisserie,-12.80\r\n",
  "latin1",
);

/** Waits until the gauge shows what the service knows. */
async function quotaOnGauge(panel: Frame, tiffin: Tiffin) {
  let quota = { remaining: 0, resetsAt: "" };
  await expect(async () => {
    quota = await tiffin.call("GET", "/quota");
    await expect(panel.getByText(`${quota.remaining} of 100 requests left`)).toBeVisible({ timeout: 1000 });
  }).toPass();
  return quota;
}

test("pair, button, drop, answer, correct, import, watch the quota fall, undo", async ({ demo, extension }) => {
  const page = await extension.browser.newPage();
  // The gauge fills by itself at the reset, which could otherwise come at any point in this test.
  await page.clock.setFixedTime(Date.now());
  const panel = await openPanel(page);
  await expect.poll(() => panel.evaluate(() => document.hasFocus())).toBe(true);
  await checkScreen(panel, "panel-pair");
  await panel.getByLabel("Tiffin's address").fill(demo.url);
  await panel.getByLabel("Pairing code").fill("0000-0000");
  await page.keyboard.press("Enter");
  await expect(panel.getByRole("alert")).toContainText("code");
  await checkScreen(panel, "panel-wrong-code");
  await pair(panel, demo);
  await expect(panel.getByText("this is not your budget")).toBeVisible();
  await checkScreen(panel, "panel-home");

  await drop(panel, new File([windows1252], "avril.csv"));
  const dayFirst = panel.getByRole("button", { name: /^Day/i });
  await expect(dayFirst).toContainText("Café Crème Brûlée");
  await checkScreen(panel, "panel-question");
  await dayFirst.click();
  await expect(dayFirst).toBeHidden();
  await panel.getByLabel("Account", { exact: true }).selectOption({ label: "Savings · USD" });
  await expect(button(panel, "Import 2 transactions")).toBeEnabled();
  await expect(row(panel, "Zoë’s Pâtisserie")).toContainText("Apr 5, 2025");

  await row(panel, "Zoë’s").getByRole("button").last().click();
  await panel.getByRole("combobox", { name: "Find a category" }).fill("trav");
  await page.keyboard.press("Enter");
  await expect(row(panel, "Zoë’s")).toContainText("Travel");

  await button(panel, "Import 2 transactions").click();
  await expect(heading(panel, "2 transactions imported")).toBeVisible();
  const quota = await quotaOnGauge(panel, demo);
  expect(quota.remaining).toBeLessThan(100);
  await checkScreen(panel, "panel-done");

  await button(panel, "Undo").click();
  await button(panel, "Delete 2 transactions").click();
  await expect(heading(panel, "Undone: 2 transactions removed")).toBeVisible();
  await expect(panel.getByRole("region", { name: "Outcome" })).toBeFocused();
  await expect(panel.getByText("requests left")).toBeHidden();
  await checkScreen(panel, "panel-undone");

  const pages = { History: "avril.csv", Rules: "Last used", "Set-up": "(this one)" };
  for (const [name, text] of Object.entries(pages)) {
    await panel.getByRole("link", { name, exact: true }).click();
    await heading(panel, name).waitFor();
    await expect(panel.getByText(text).first()).toBeVisible();
    await checkScreen(panel, `panel-${name.toLowerCase()}`);
  }

  await button(panel, "Close Tiffin").press("Escape");
  await expect(page.getByRole("dialog")).toBeHidden();
});

test("the button appears once, follows the page's navigation, and floats without its anchor", async ({ extension }) => {
  const page = await extension.browser.newPage();
  const importButton = button(page, "Import statement");
  const follow = (name: string) => page.getByRole("link", { name, exact: true }).click();
  await page.goto(`https://${lunchMoneyHost}/overview`);

  for (const _ of ["first visit", "second visit"]) {
    await follow("Transactions");
    await expect(page.locator("tiffin-button + table")).toBeVisible();
    await expect(importButton).toHaveCount(1);
    await follow("Overview");
    await expect(importButton).toHaveCount(0);
  }

  await follow("Redesigned transactions");
  await expect(importButton).toHaveCount(1);
  await expect(page.locator("tiffin-button")).toHaveCSS("position", "fixed");
});

test("the popup and the badge follow the imports, until the key is revoked", async ({ demo, extension }) => {
  const popup = await extension.browser.newPage();
  await popup.goto(`${extension.origin}/popup.html`);
  await expect(heading(popup, "Not paired yet")).toBeVisible();
  await checkScreen(popup, "popup-unpaired");

  const page = await extension.browser.newPage();
  const panel = await openPanel(page);
  await pair(panel, demo);
  const tickets = csv("tickets.csv", "Day,Show,Price", "2015-01-13,Matinee,-9.00");
  await drop(panel, tickets, new File(["Remember the dentist."], "notes.txt"));
  await expect(panel.getByText("1 file could not be read.")).toBeVisible();
  await checkScreen(panel, "panel-bundle");

  await demo.upload(csv("waiting.csv", "When,Who,Amount", "2025-01-13,Bookshop,-9.00"), {}, "needs_input");
  await popup.reload();
  await expect(popup.getByRole("listitem").filter({ hasText: "waiting.csv" })).toContainText("Needs an answer");
  await expect(popup.getByText(/\d+ of 100 requests left/)).toBeVisible();
  await expect(popup.getByText("this is not your budget")).toBeVisible();
  await expect.poll(() => badge(popup)).toBe("!");
  await checkScreen(popup, "popup");

  const { pairings } = await demo.call<{ pairings: Pairing[] }>("GET", "/pairings");
  for (const { id } of pairings.filter(({ name }) => name.startsWith("Extension"))) {
    await demo.call("DELETE", `/pairings/${id}`);
  }
  await expect(heading(popup, "This browser's key was revoked")).toBeVisible();
  await expect(panel.getByText("Tiffin no longer knows this browser")).toBeVisible();
  await checkScreen(panel, "panel-revoked");
});

test("the key is out of reach of the page and the content script", async ({ demo, extension }) => {
  const page = await extension.browser.newPage();
  const panel = await openPanel(page);
  await pair(panel, demo);
  const askForKey = "chrome.runtime.sendMessage({ credentials: {} }).then((reply) => reply?.key, () => undefined)";

  expect(await panel.evaluate(askForKey)).toEqual(expect.any(String));
  expect(await inContentScript(page, askForKey)).toBeUndefined();
  expect(await inContentScript(page, "typeof chrome.storage")).toBe("undefined");
  expect(await inContentScript(page, "indexedDB.databases()")).toEqual([]);
  expect(await page.locator("iframe").evaluate((frame: HTMLIFrameElement) => frame.contentDocument)).toBeNull();
});

test("no other site can frame the panel", async ({ extension, standInPort }) => {
  const page = await extension.browser.newPage();
  await page.goto(`https://127.0.0.1:${standInPort}/transactions`);
  await page.evaluate(async (src) => {
    const frame = document.body.appendChild(Object.assign(document.createElement("iframe"), { src }));
    await new Promise((loaded) => frame.addEventListener("load", loaded));
  }, `${extension.origin}/panel.html`);

  await expect.poll(() => page.frames()[1]?.url()).toBe("chrome-error://chromewebdata/");
  await expect(button(page, "Import statement")).toHaveCount(0);
});
