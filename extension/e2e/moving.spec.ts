import { expect } from "@playwright/test";
import type { Category, Import } from "../src/api/types";
import { test } from "./support/fixtures";
import { button, heading } from "./support/gestures";
import { checkScreen } from "./support/screen";
import { ynabExport } from "./support/ynab-export";

test("an export moves in with one button, and the screen holds 40 accounts and 200 categories", async ({
  ownDemo: demo,
  page,
}) => {
  await page.goto(demo.signInLink);
  await button(page, "Choose files").waitFor();
  const open = async (file: File) => {
    const id = await demo.upload(file, {}, "needs_input");
    await page.goto(`${demo.url}/#/imports/${id}`);
    return id;
  };

  // Sending to 40 accounts would wait a minute for quota, so the large one is only shown.
  await open(ynabExport("Large.csv", 40, 200));
  await heading(page, "Move 202 rows into 40 accounts.").waitFor();
  await checkScreen(page, "moving-in");

  const id = await open(ynabExport("Register.csv"));
  await heading(page, "Move 19 rows into 7 accounts.").waitFor();
  await expect(page.getByLabel("Type of Car Loan").locator(":checked")).toHaveText("Loan");
  await page.getByLabel("Owed today: Car Loan").fill("8200");
  await page.getByLabel("Type of Wallet").selectOption("Other asset");

  const choose = async (label: string, option: string) => {
    await page.getByLabel(label, { exact: true }).focus();
    await page.getByLabel(label, { exact: true }).selectOption({ label: option });
  };
  await choose("Account for Old Store Card", "Leave out");
  await choose("Category for Pastimes: Pottery", "✈️ Travel");
  await choose("Category for Pastimes: Sailing", "New income category");
  await page.getByRole("link", { name: "History" }).click();
  await page.goBack();
  await heading(page, "Move 17 rows into 6 accounts.").waitFor();
  await checkScreen(page, "moving-in-picked");
  await button(page, "Move in").click();

  await expect.poll(async () => (await demo.call<Import>("GET", `/imports/${id}`)).counts.sent).toBe(17);
  await expect(heading(page, "17 transactions imported")).toBeVisible();
  await heading(page, "The same figures as in your old app").waitFor();
  await expect(page.getByRole("row", { name: /^Car Loan/ })).toContainText("−$8,200.00");
  await checkScreen(page, "moved-in");
  const { categories } = await demo.call<{ categories: Category[] }>("GET", "/categories");
  expect(categories.filter(({ name }) => /Kite|Pottery|Sailing/.test(name))).toMatchObject([
    { name: "Sailing", income: true },
    { name: "Kite Club", group: "Pastimes" },
  ]);
});
