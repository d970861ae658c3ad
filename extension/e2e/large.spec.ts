import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, heading, lines, row } from "./support/gestures";
import { checkScreen } from "./support/screen";
import { tenYears } from "./support/ten-years";

const inBundle = { account: "Savings", bundle: "decade" };

test("100,000 rows are browsed a screenful at a time, then sent, paused with their bundle, and cancelled", async ({
  ownDemo: own,
  page,
}) => {
  const id = await own.upload(tenYears(100_000), inBundle, "ready");
  await page.goto(own.signInLink);
  await heading(page, "Drop a bank statement").waitFor();
  await page.goto(`${own.url}/#/imports/${id}`);
  await expect(row(page, "−$1.25")).toBeVisible();

  await page.getByRole("grid").press("End");
  await expect(row(page, "−$100,000.25")).toBeInViewport();
  await page.getByRole("grid").evaluate((list) => list.scrollTo(0, list.scrollHeight / 2));
  await expect(row(page, "−$50,002.25")).toBeVisible();
  expect(await page.getByRole("row").count()).toBeLessThan(50);

  await page.getByRole("grid").press("Control+a");
  await expect(page.getByText("100,000 selected")).toBeVisible();
  await page.keyboard.press("Escape");

  // At 100 requests a minute it cannot end before the test pauses it.
  await button(page, "Import 100,000 transactions").click();
  await expect(page.getByText(/of 100,000.* left/)).toBeVisible();
  await checkScreen(page, "importing");
  await button(page, "Pause").click();
  await expect(heading(page, "Paused")).toBeVisible();
  await checkScreen(page, "paused");
  await button(page, "Resume").click();
  await expect(heading(page, "Importing…")).toBeVisible();

  await test.step("the bundle's Pause and Resume reach the file that is sending and the one behind it", async () => {
    const later = csv("later.csv", "Date,Description,Amount", "2024-05-13,Cobbler,-3.00");
    await own.upload(later, { ...inBundle, commit: "true" }, "queued");
    await page.getByRole("link", { name: "All files" }).click();
    await expect(page.getByText(/of 100,001/)).toBeVisible();
    await checkScreen(page, "bundle-importing");

    await button(page, "Pause").press("Enter");
    await expect(lines(page, "Files")).toContainText(["Paused", "Paused"]);
    await checkScreen(page, "bundle-paused");
    await expect(button(page, "Resume")).toBeFocused();
    await page.keyboard.press("Enter");
    await expect(lines(page, "Files")).toContainText(["Importing", "Importing"]);
  });

  await page.getByRole("link", { name: "ten-years.csv" }).click();
  await button(page, "Cancel").click();
  await button(page, "Stop importing").click();
  await expect(heading(page, /^Cancelled/)).toBeVisible();
  await checkScreen(page, "cancelled");
});
