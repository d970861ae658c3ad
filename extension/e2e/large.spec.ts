import { expect } from "@playwright/test";
import { test as base } from "./support/fixtures";
import { button, heading, row } from "./support/gestures";
import { checkScreen } from "./support/screen";
import { tenYears } from "./support/ten-years";
import { Tiffin } from "./support/tiffin";

// This import uses up the quota, so it gets a service of its own.
const test = base.extend<{ own: Tiffin }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  own: async ({}, use) => {
    const own = await Tiffin.start("demo");
    await use(own);
    await own.discard();
  },
});

test("100,000 rows are browsed a screenful at a time, then sent, paused and cancelled", async ({ own, page }) => {
  const id = await own.upload(tenYears(100_000), { account: "Savings" }, "ready");
  await page.goto(own.signInLink);
  await heading(page, "Drop a bank statement").waitFor();
  await page.goto(`${own.url}/#/imports/${id}`);
  await expect(row(page, "−$1.25")).toBeVisible();

  await page.getByRole("grid").press("End");
  await expect(row(page, "−$100,000.25")).toBeInViewport();
  await page.getByRole("rowgroup").evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  await expect(row(page, "−$50,002.25")).toBeVisible();
  expect(await page.getByRole("row").count()).toBeLessThan(50);

  await page.getByRole("grid").press("Control+a");
  await expect(page.getByText("100,000 selected")).toBeVisible();
  await page.keyboard.press("Escape");

  // At 100 requests a minute it cannot end before the test pauses it.
  await button(page, "Import 100,000 transactions").click();
  await expect(page.getByText(/of 100,000.* left/)).toBeVisible();
  await button(page, "Pause").click();
  await expect(heading(page, "Paused")).toBeVisible();
  await checkScreen(page, "paused");

  await button(page, "Resume").click();
  await expect(heading(page, "Importing…")).toBeVisible();
  await button(page, "Cancel").click();
  await button(page, "Stop importing").click();
  await expect(heading(page, /^Cancelled/)).toBeVisible();
});
