import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, heading } from "./support/gestures";
import { checkScreen } from "./support/screen";

test("a rule is added, edited and deleted", async ({ demo, page }) => {
  await page.goto(`${demo.url}/#/rules`);
  await button(page, "Add a rule").click();
  await page.getByLabel("This text").fill("lighthouse");
  await page.getByLabel("Amount up to").fill("-10");
  await page.getByLabel("Add tags").fill("work, travel");
  await checkScreen(page, "rule-dialog");
  await button(page, "Add rule").click();

  const rule = page.getByRole("listitem").filter({ hasText: "Payee contains “lighthouse”, amount up to −10.00" });
  await expect(rule).toContainText("Tag work, travel");
  await checkScreen(page, "rules");

  const edit = rule.getByRole("button", { name: "Edit" });
  await edit.press("Enter");
  await page.getByRole("combobox", { name: "Category" }).selectOption({ label: "🛒 Groceries" });
  await page.getByLabel("Add tags").press("Enter");
  await expect(rule).toContainText("Categorise as 🛒 Groceries, tag work, travel");
  await expect(edit).toBeFocused();

  await rule.getByRole("button", { name: "Delete" }).click();
  await button(page, "Delete").click();
  await expect(rule).toBeHidden();
  await expect(page.locator("main :focus")).toBeVisible();
});

test("an import is deleted from the history", async ({ demo, page }) => {
  const file = csv("mistake.csv", "Date,Description,Amount", "2025-06-13,Cobbler,-3.00");
  const id = await demo.upload(file, { account: "Savings" }, "ready");
  await page.goto(`${demo.url}/#/history`);
  await expect(page.getByRole("link", { name: "mistake.csv" })).toBeVisible();
  await checkScreen(page, "history");

  await button(page, "Delete mistake.csv").click();
  await expect(heading(page, "Delete this import?")).toBeVisible();
  await checkScreen(page, "confirm");
  await button(page, "Delete").click();
  await expect(page.getByRole("link", { name: "mistake.csv" })).toBeHidden();

  await page.goto(`${demo.url}/#/imports/${id}`);
  await expect(page.getByText("This import is no longer here")).toBeVisible();
  await checkScreen(page, "import-gone");
});

test("a list that cannot be loaded says so", async ({ demo, page }) => {
  await page.route(/v1\/(imports|rules|labels|layouts|pairings)/, (route) => route.abort());
  for (const name of ["history", "rules", "setup"]) {
    await page.goto(`${demo.url}/#/${name}`);
    await expect(page.getByRole("alert").first()).toContainText("Tiffin is not answering");
    await checkScreen(page, `${name}-error`);
  }
});
