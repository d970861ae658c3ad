import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, heading } from "./support/gestures";
import { checkScreen } from "./support/screen";

test("the owner runs the self-test, saves a backup and quits", async ({ ownDemo, page }) => {
  await page.goto(ownDemo.signInLink);
  await page.getByRole("link", { name: "Set-up" }).click();
  await expect(heading(page, "Watched folder")).toBeVisible();
  await checkScreen(page, "set-up-owner");

  await button(page, "Run the self-test").click();
  await button(page, "Try it").click();
  await expect(heading(page, "Tiffin works with your budget")).toBeVisible();
  await checkScreen(page, "self-test");
  await button(page, "Close").click();

  const backup = page.waitForEvent("download");
  await button(page, "Save a backup").click();
  expect((await backup).suggestedFilename()).toMatch(/^tiffin-backup-.*\.zip$/);

  await button(page, "Quit Tiffin").click();
  await button(page, "Quit").click();
  await expect(heading(page, "Tiffin is not answering")).toBeVisible();
});
