import { expect } from "@playwright/test";
import type { Category, Import } from "../src/api/types";
import { test } from "./support/fixtures";
import { button, heading } from "./support/gestures";
import { checkScreen } from "./support/screen";
import { Tiffin } from "./support/tiffin";
import { ynabExport } from "./support/ynab-export";

test("40 accounts and 200 categories move in with one button", async ({ page }) => {
  // A demo of its own, since the other tests choose from the budget's accounts and categories.
  const demo = await Tiffin.start("demo");
  try {
    const id = await demo.upload(ynabExport("Register.csv", 40, 200), {}, "needs_input");
    await page.goto(demo.signInLink);
    await button(page, "Choose files").waitFor();
    await page.goto(`${demo.url}/#/imports/${id}`);
    await heading(page, "Move 202 rows into 40 accounts.").waitFor();
    await expect(page.getByLabel("Account for Car Loan")).toHaveText("New loan");

    const choose = async (label: string, option: string) => {
      await page.getByLabel(label, { exact: true }).focus();
      await page.getByLabel(label, { exact: true }).selectOption({ label: option });
    };
    await choose("Account for Old Store Card", "Leave out");
    await page.getByText("Pastimes", { exact: true }).click();
    await choose("Category for Pastimes: Sailing", "✈️ Travel");
    await heading(page, "Move 197 rows into 39 accounts.").waitFor();
    await checkScreen(page, "moving-in");
    await button(page, "Move in").click();

    await expect.poll(async () => (await demo.call<Import>("GET", `/imports/${id}`)).counts.sent).toBe(197);
    await expect(button(page, "Move in")).toBeHidden();
    const { categories } = await demo.call<{ categories: Category[] }>("GET", "/categories");
    expect(categories.filter(({ group }) => group === "Pastimes").map(({ name }) => name)).toEqual([
      "Kite Club",
      "Pottery",
    ]);
  } finally {
    await page.goto("about:blank");
    await demo.discard();
  }
});
