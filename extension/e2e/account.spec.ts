import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, heading, line } from "./support/gestures";
import { checkScreen } from "./support/screen";

test("a red label turns green through See why alone, and an undo brings the difference back", async ({
  ownDemo,
  page,
}) => {
  await page.goto(ownDemo.signInLink);
  const card = line(page, "Accounts", "Credit Card");
  await expect(card).toContainText("Off by $34.59");
  await checkScreen(page, "home-demo");

  await card.getByRole("link", { name: "See why" }).click();
  const extras = page.getByRole("region", { name: "Only in your budget" });
  await expect(extras).toContainText("Your budget has Regal Cinemas for $34.59, and the bank does not.");
  await checkScreen(page, "account-differs");

  await button(page, "That's meant").click();
  await expect(page.getByText("Agrees with the bank")).toBeVisible();
  await checkScreen(page, "account-meant");
  await button(page, "Count it again").click();

  await button(page, "Delete it").click();
  await checkScreen(page, "account-delete");
  await button(page, "Delete 1 transaction").click();
  await expect(page.getByText("Agrees with the bank")).toBeVisible();
  await button(page, "Check again").click();
  await expect(button(page, "Check again")).toHaveAttribute("aria-busy", "false");
  await checkScreen(page, "account-agrees");
  await page.getByRole("link", { name: "Back to all accounts" }).click();
  await expect(card).toContainText("Agrees with the bank");

  await page.getByRole("link", { name: "History" }).click();
  await page.getByRole("link", { name: "Fix: delete Regal Cinemas" }).click();
  await heading(page, "Fixed").waitFor();
  await checkScreen(page, "fix");
  await button(page, "Undo").click();
  await checkScreen(page, "fix-undo");
  await page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await heading(page, "Undone").waitFor();

  await page.getByRole("link", { name: "Accounts", exact: true }).click();
  await expect(card).toContainText("Off by $34.59");
});

test("an account whose files state no balance asks once for today's", async ({ demo, page }) => {
  const file = csv("store.csv", "Date,Description,Amount", "2019-04-13,Draper,-30.00", "2019-04-20,Hosier,-12.00");
  await demo.upload(file, { account: "create:Store Card", sign: "out-is-negative", commit: "true" }, "done");
  await page.goto(demo.url);
  const account = line(page, "Accounts", "Store Card");

  await account.getByRole("button", { name: "Give today's balance" }).click();
  await heading(page, "Today's balance of Store Card").waitFor();
  await page.getByLabel("What you owe today").fill("142.50");
  await checkScreen(page, "ask-balance");
  await button(page, "Set the balance").click();

  await expect(account).toContainText("−$142.50");
  await expect(account.getByRole("button")).toHaveCount(0);
});
