import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, heading, line, row } from "./support/gestures";
import { checkScreen } from "./support/screen";

const statement = (name: string, ...lines: string[]) => csv(name, "Day,Narrative,Amount,Balance", ...lines);

test("a statement is held against the one before, and its balance is taken from then on", async ({ demo, page }) => {
  const february = statement("february.csv", "2091-02-14,Baker,-5.00,95.00", "2091-02-27,Chemist,-6.00,89.00");
  await demo.upload(february, { account: "create:Household", commit: "true" }, "done");
  const march = statement("march.csv", "2091-03-02,Florist,-9.00,80.00", "2091-03-29,Grocer,-10.00,70.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(march, {}, "ready")}`);

  await expect(heading(page, "2 new rows for Household. Continues February, and agrees with the bank.")).toBeVisible();
  await expect(page.getByText("It opens at 89.00, where Household closed.")).toBeVisible();
  await expect(page.getByLabel("Take the statement's balance, $70.00")).toBeChecked();
  await checkScreen(page, "verdict");
  await button(page, "Import 2 transactions").click();
  await expect(heading(page, "2 transactions imported")).toBeVisible();
  await expect(page.getByRole("region", { name: "Outcome" })).toContainText("agrees with the bank");

  const may = statement(
    "may.csv",
    "2091-05-13,Joiner,-1.00,49.00",
    "2091-05-20,Mason,-2.00,47.00",
    "2091-05-30,Potter,-3.00,44.00",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(may, { account: "Household" }, "ready")}`);
  await expect(page.getByText("and May 13, 2091. Download those days")).toBeVisible();
  await expect(page.getByLabel("Take the statement's balance, $44.00")).toBeChecked();
  await expect(page.getByRole("heading", { level: 1 })).toContainText(
    "a gap of −$20.00 between Mar 29, 2091 and May 13",
  );
  await checkScreen(page, "gap");

  await button(page, "Options").click();
  await page.getByLabel("Leave out rows before").fill("2091-05-20");
  await page.getByLabel("Run Lunch Money's own rules").check();
  await checkScreen(page, "options");
  await button(page, "Save").click();
  await expect(row(page, "Joiner")).toContainText("Left out");
  await expect(page.getByText("From May 20, 2091")).toBeVisible();
  await expect(page.getByText("Runs Lunch Money's rules")).toBeVisible();
  await expect(page.getByLabel("Take the statement's balance")).toBeChecked();
  await expect(button(page, "Options")).toBeFocused();
  await button(page, "Options").click();
  await page.getByLabel("The account's balance").selectOption("Is left alone");
  await button(page, "Save").click();
  await expect(page.getByText("Leaves the balance alone")).toBeVisible();
  await expect(page.getByLabel("Take the statement's balance")).not.toBeChecked();

  await page.goto(`${demo.url}/#/imports/${await demo.upload(march, { account: "Savings" }, "ready")}`);
  await expect(page.getByRole("status").filter({ hasText: "may not be a statement of Savings" })).toHaveClass(
    /attention/,
  );
  await checkScreen(page, "warning");
});

test("a changed amount replaces its look-alike, and what the bank does not show is listed", async ({ demo, page }) => {
  const header = "Date,Description,Amount";
  const earlier = ["2021-06-08,Bookshop,-7.00", "2021-06-13,Lantern Diner,-40.00", "2021-06-14,Car Wash,-9.00"];
  await demo.upload(csv("earlier.csv", header, ...earlier), { account: "create:Dining", commit: "true" }, "done");
  const later = csv(
    "later.csv",
    header,
    "2021-06-08,Bookshop,-7.00",
    "2021-06-12,Cobbler,-6.00",
    "2021-06-13,Lantern Diner,-48.00",
    "2021-06-21,Florist,-8.00",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(later, { account: "Dining" }, "ready")}`);

  await button(page, "Only in Lunch Money 1").click();
  await expect(page.getByRole("listitem").filter({ hasText: "Car Wash" })).toContainText("−$9.00");
  await checkScreen(page, "only-in-budget");

  await button(page, "Compare").click();
  await button(page, "Replace").waitFor();
  await checkScreen(page, "replace");
  await button(page, "Replace").click();
  await expect(row(page, "Lantern Diner")).toContainText("Replaces");
  await expect(page.getByText("$9.00 less than the bank, with 1 transaction that it does not show")).toBeVisible();

  await button(page, "Import 2 transactions and correct 1 amount").click();
  await expect(page.getByText("It leaves your budget with $9.00 less than the bank shows.")).toBeVisible();
  await page.getByRole("link", { name: "Import another file" }).click();
  await expect(line(page, "Accounts", "Dining")).toContainText("Off by $9.00");
  await checkScreen(page, "home-differs");
});

test("what is still loading keeps its place, and what fails can be tried again", async ({ demo, page }) => {
  const file = csv("slow.csv", "Date,Description,Amount", "2020-05-13,Cobbler,-3.00");
  const id = await demo.upload(file, { account: "Savings" }, "ready");
  const later = /\/(summary|reconciliation|rows\?.*)$/;
  const held: (() => Promise<void>)[] = [];
  await page.route(later, (route) => void held.push(() => route.continue()));
  await page.goto(`${demo.url}/#/imports/${id}`);
  const grid = page.getByRole("grid");
  await expect(grid.getByRole("img", { name: "Loading" })).toBeVisible();
  await expect(page.getByRole("definition").first().getByRole("img", { name: "Loading" })).toBeVisible();
  await checkScreen(page, "loading");
  const place = await grid.boundingBox();

  await page.route(later, (route) => route.continue());
  await Promise.all(held.map((letThrough) => letThrough()));
  await expect(page.getByRole("img", { name: "Loading" })).toHaveCount(0);
  expect(await grid.boundingBox()).toEqual(place);

  await page.route(/summary$/, (route) => route.abort());
  await page.reload();
  await expect(page.getByRole("alert")).toContainText("Tiffin is not answering");
  await checkScreen(page, "review-error");
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.getByText("$3.00", { exact: true }).first()).toBeVisible();
});
