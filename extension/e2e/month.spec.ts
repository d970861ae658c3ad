import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, drop, heading, line, lines, zipOf } from "./support/gestures";
import { Household } from "./support/household";
import { checkScreen } from "./support/screen";

const household = new Household(2025, 1);

test.beforeAll(({ demo }) => household.moveIn(demo));

test("a month of five accounts takes two gestures, and is undone as a whole", async ({ demo, page }) => {
  await page.goto(demo.url);
  await expect(line(page, "Accounts", "Visa")).toContainText(/Through Jan 31, 2025.*Download Jan 31, 2025/);

  const files = household.statements(1);
  await drop(page, ...files);
  await expect(heading(page, "21 new transactions for 5 accounts")).toBeVisible();
  await expect(lines(page, "Files").getByRole("heading")).toHaveText([
    "checking.csv",
    "export (1).csv",
    "savings.ofx",
    "travel.qbo",
    "visa.qfx",
  ]);
  await expect(lines(page, "Files").locator("option:checked")).toContainText([...household.names].sort());
  await expect(line(page, "Files", "checking.csv").getByRole("definition")).toHaveText(["8", "0", "0", "2"]);
  await checkScreen(page, "bundle");

  await button(page, "Import 21 transactions").click();
  await expect(heading(page, "21 transactions imported")).toBeVisible();
  await expect(lines(page, "Verdicts")).toContainText(household.names.map((name) => RegExp(`${name}.*agrees`, "i")));
  await checkScreen(page, "bundle-done");

  await page.getByRole("link", { name: "See your accounts" }).click();
  await expect(line(page, "Accounts", "Visa")).toContainText(/Through Feb 28, 2025.*Agrees with the bank/);

  await page.getByRole("link", { name: /^checking\.csv, / }).click();
  await button(page, "Undo all").click();
  await checkScreen(page, "bundle-undo");
  await button(page, "Delete 21 transactions").click();
  await expect(heading(page, "Undone: 21 transactions removed")).toBeVisible();
  await expect(button(page, /^Undo/)).toBeHidden();
  await checkScreen(page, "bundle-undone");
  await page.getByRole("link", { name: "See your accounts" }).click();
  await expect(line(page, "Accounts", "Visa")).toContainText("Through Jan 31, 2025");
});

test("a ZIP with a gap, a question and a stray file is settled in place, by keyboard", async ({ demo, page }) => {
  const april = household.statements(3).filter(({ name }) => name === "visa.qfx");
  const doubtful = csv("market.csv", "Day,Stall,Sum", "03/04/2022,Cheese,-4.50", "05/04/2022,Apples,-2.80");
  const { keyboard } = page;
  await page.goto(demo.url);

  const picker = page.waitForEvent("filechooser");
  await button(page, "Choose files").press("Enter");
  const buffer = await zipOf(...april, doubtful);
  await (await picker).setFiles({ name: "april.zip", mimeType: "application/zip", buffer });
  await expect(line(page, "Files", "visa.qfx")).toContainText("a gap of $20.52 between Jan 31, 2025 and Apr 1, 2025");
  await drop(page, new File(["<!doctype html><html>Please sign in</html>"], "sign-in.csv"));
  await expect(line(page, "Files", "sign-in.csv").getByRole("alert")).toContainText("HTML");
  await expect(page.getByText("1 file waits for your answer. 1 file could not be read.")).toBeVisible();
  await checkScreen(page, "bundle-trouble");

  const market = line(page, "Files", "market.csv");
  await market.getByRole("button", { name: /^Day/i }).press("Enter");
  await expect(market.getByRole("button", { name: /^Day/i })).toBeHidden();
  await expect(market.locator(":focus")).toHaveCount(1);
  await market.getByRole("combobox").selectOption({ label: "Savings · USD" });
  await expect(button(page, "Import 7 transactions")).toBeEnabled();
  await button(page, "Import 7 transactions").press("Enter");
  await expect(heading(page, "7 transactions imported")).toBeVisible();
  await expect(page.getByRole("region", { name: "Summary" })).toBeFocused();
  await expect(line(page, "Verdicts", "Visa").getByRole("link", { name: "See why" })).toBeVisible();

  await keyboard.press("Tab");
  await keyboard.press("Tab");
  await keyboard.press("Enter");
  // The card moved by 9.52 in February and 11.00 in March.
  await expect(line(page, "Accounts", "Visa")).toContainText(/Jan 31\s–\sApr 1, 2025 to fill a gap of \$20\.52/);
  await checkScreen(page, "home");

  await page.route(/coverage$/, (route) => route.abort());
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Tiffin is not answering");
  await checkScreen(page, "home-error");
});
