import { readdirSync } from "node:fs";
import { expect } from "@playwright/test";
import { click, dropFiles, launchFirefox, popupText, textOf, waitForTab } from "./support/firefox";
import { test as base } from "./support/fixtures";
import { csv } from "./support/gestures";
import { lunchMoneyHost } from "./support/stand-in";

const test = base.extend<{ firefox: Awaited<ReturnType<typeof launchFirefox>> }>({
  firefox: async ({ standInPort }, use) => {
    const firefox = await launchFirefox(standInPort);
    await use(firefox);
    await firefox.close();
  },
});

test("Firefox pairs, imports a bundle, and offers a download in its popup", async ({ demo, bank, firefox }) => {
  const tab = await waitForTab(firefox.browser, "Pair this browser");
  const shown = () => textOf(tab);

  await test.step("pairing", async () => {
    // A tab in the background draws no frames, and Puppeteer waits for one.
    await tab.bringToFront();
    tab.setDefaultTimeout(90_000);
    await tab.locator("[name=address]").fill(demo.url);
    await tab.locator("[name=code]").fill(await demo.newCode());
    await click(tab, "button[type=submit]");
    await expect.poll(shown).toContain("Drop a bank statement");
  });

  await test.step("a bundle", async () => {
    const file = (name: string, account: string) =>
      csv(name, "Date,Payee,Amount,Account", `2021-06-14,Fox Hardware,-3.00,${account}`);
    await dropFiles(tab, file("fox-1.csv", "Checking"), file("fox-2.csv", "Savings"));
    await expect.poll(shown).toContain("2 new transactions for 2 accounts");
    await click(tab, "button::-p-text(Import 2 transactions)");
    await expect.poll(shown).toContain("2 transactions imported");
  });

  await test.step("the button on Lunch Money's page opens a tab that reaches the service", async () => {
    const budget = await firefox.browser.newPage();
    await budget.goto(`https://${lunchMoneyHost}/transactions`);
    await click(budget, "tiffin-button >>> button");
    await (await waitForTab(firefox.browser, "Drop a bank statement")).close();
    await tab.bringToFront();
  });

  await test.step("the popup, with a download on offer", async () => {
    await click(tab, "nav ::-p-text(Set-up)");
    await click(tab, "button:enabled::-p-text(Turn on)");
    await expect.poll(shown).toContain("This browser does not let Tiffin open downloads");

    const banking = await firefox.browser.newPage();
    await banking.goto(bank.url);
    await click(banking, "form button");
    await expect.poll(() => readdirSync(firefox.downloads)).toEqual(["card-statement.csv"]);
    await expect.poll(() => tab.evaluate(() => chrome.action.getBadgeText({}))).toBe("+1");

    await tab.bringToFront();
    await tab.evaluate(() => chrome.action.openPopup());
    await expect
      .poll(() => popupText(tab))
      .toMatch(/card-statement\.csv.*requests left.*fox-1\.csv, fox-2\.csvImported/);
  });
});
