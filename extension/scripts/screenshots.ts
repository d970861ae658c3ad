// Takes the manual's pictures from the real extension and the demo. The categories' names need an emoji font.
import { readFileSync } from "node:fs";
import { expect, type Page } from "@playwright/test";
import { downloadAsUsual, launchWithExtension } from "../e2e/support/browser";
import { test } from "../e2e/support/fixtures";
import { button, drop, heading, pair, row } from "../e2e/support/gestures";
import { Household } from "../e2e/support/household";
import type { Tiffin } from "../e2e/support/tiffin";
import { ynabExport } from "../e2e/support/ynab-export";
import type { Import } from "../src/api/types";

const sample = "checking-october.csv";
const width = 1120;

/** Removes the samples that the demo imports at its start, so that the pictures do not show them. */
async function removeSamples(demo: Tiffin) {
  for (const { id } of (await demo.call<{ imports: Import[] }>("GET", "/imports")).imports) {
    const route = `/imports/${id}`;
    await demo.call("POST", `${route}/undo`);
    await expect.poll(async () => (await demo.call<Import>("GET", route)).status).toBe("undone");
    await demo.call("DELETE", route);
  }
}

/** Four months, with one statement forgotten and one account left behind. Returns the fifth month's files. */
async function importFourMonths(demo: Tiffin): Promise<File[]> {
  const now = new Date();
  const household = new Household(now.getFullYear(), now.getMonth() + 1 - 4);
  const missing = ["visa.qfx 1", "travel.qbo 2", "travel.qbo 3"];
  await household.moveIn(demo);
  for (const later of [1, 2, 3]) {
    for (const file of household.statements(later).filter(({ name }) => !missing.includes(`${name} ${later}`))) {
      await demo.upload(file, { commit: "true" }, "done");
    }
  }
  return household.statements(4);
}

/** The page from its top to just below this element. */
async function picture(page: Page, name: string, last: string) {
  await expect(page.locator(".skeleton")).toHaveCount(0);
  const { y = 0, height = 0 } = (await page.locator(last).boundingBox()) ?? {};
  await page.screenshot({ path: `../docs/images/${name}.png`, clip: { x: 0, y: 0, width, height: y + height + 20 } });
}

test("the manual's pictures", async ({ demo, bank, standInPort }) => {
  test.setTimeout(900_000);
  const { browser, origin } = await launchWithExtension(standInPort, 1.5, [`MAP bank.example ${bank.site}`]);
  const page = await browser.newPage();
  await page.setViewportSize({ width, height: 760 });
  await page.goto(`${origin}/index.html`);
  await pair(page, demo);
  await removeSamples(demo);

  const october = new File([readFileSync(`../samples/${sample}`)], sample);
  const id = await demo.upload(october, { account: "Checking" }, "ready");
  await page.goto(`${origin}/index.html#/imports/${id}`);
  await row(page, "Northwind").first().waitFor();
  await picture(page, "review", "body");
  await demo.call("DELETE", `/imports/${id}`);

  const move = await demo.upload(ynabExport("My Budget - Register.csv"), {}, "needs_input");
  await page.goto(`${origin}/index.html#/imports/${move}`);
  await page.getByLabel("Category for Car: Fuel").getByText("Gas").waitFor({ state: "attached" });
  await picture(page, "moving-in", "body");
  await demo.call("DELETE", `/imports/${move}`);

  const nextFiles = await importFourMonths(demo);
  await page.getByRole("link", { name: "Accounts" }).click();
  await heading(page, "Travel card").waitFor();
  await picture(page, "home", ".card:has(.account-line)");

  await drop(page, ...nextFiles);
  await page.locator(".remark.attention").first().waitFor();
  await picture(page, "bundle", ".card:has(.file-line)");
  await button(page, /^Import \d+/).click();
  await heading(page, /imported$/).waitFor();

  await page.getByRole("link", { name: "Set-up" }).click();
  await button(page, "Turn on").click();
  await button(page, "Turn off").waitFor();
  await page.goto("http://bank.example");
  await downloadAsUsual(page);
  await page.getByText("By link").click();
  await page.getByText("By form").click();
  await page.goto(`${origin}/popup.html`);
  await page.getByLabel("checking-statement.csv", { exact: true }).check();
  await page.getByLabel("card-statement.csv", { exact: true }).check();
  await button(page, "Import 2 downloads").waitFor();
  await page.getByText("requests left").waitFor();
  await page.locator(".popup").screenshot({ path: "../docs/images/popup.png" });
  await browser.close();
});
