import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, drop, heading, row } from "./support/gestures";
import { checkScreen } from "./support/screen";

const header = "Date,Description,Amount";

test("a held row stands beside its look-alike, and can be sent after the rest", async ({ demo, page }) => {
  // The sandbox has Trader Joe's for these amounts on these days.
  const file = csv(
    "held.csv",
    header,
    "2026-08-06,Lakeside Kayaks,-71.40",
    "2026-08-20,Bookshop,-9.17",
    "2026-09-06,TJ 552,-64.93",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Checking" }, "ready")}`);
  const pairOf = (payee: RegExp) => page.getByRole("listitem").filter({ hasText: payee });
  await expect(pairOf(/Lakeside Kayaks/)).toContainText("Trader Joe's");
  await checkScreen(page, "held");

  // The second pair moves up under the pointer, and must stay undecided.
  await pairOf(/Lakeside Kayaks/)
    .getByRole("button", { name: "Same" })
    .dblclick({ delay: 300 });
  await expect(row(page, "Lakeside Kayaks")).toContainText("Left out");
  await button(page, "Import 1 transaction").click();
  await expect(heading(page, "1 transaction imported")).toBeVisible();

  await button(page, "Different, include it").click();
  await button(page, "Import 1 more transaction").click();
  await expect(heading(page, "2 transactions imported")).toBeVisible();

  const download = page.waitForEvent("download");
  await button(page, "Report").click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("Lakeside Kayaks");
});

test("rows are searched, categorised, left out and corrected by keyboard alone", async ({ demo, page }) => {
  const markup = "<img src=x onerror=alert(1)>";
  const lines = ["2025-02-13,Quillfeather,-5.00", "2025-02-14,Quillfeather,-6.00", `2025-02-15,${markup},-7.00`];
  const file = csv("keys.csv", header, ...lines, "2025-02-16,Locksmith,n/a", "2025-02-17,Florist,-8.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);
  await expect(row(page, "Feb 15")).toContainText(markup, { ignoreCase: true });
  const { keyboard } = page;

  await keyboard.press("/");
  await keyboard.press("Tab");
  await keyboard.press("c");
  await page.getByRole("listbox").waitFor();
  await checkScreen(page, "category-picker");
  await keyboard.type("fitn");
  await keyboard.press("Shift+Enter");
  await expect(row(page, "Fitness")).toHaveCount(2);
  await expect(page.getByRole("grid")).toBeFocused();

  await keyboard.press("End");
  await keyboard.press("Space");
  await expect(row(page, "Florist")).toContainText("Left out");

  await keyboard.press("ArrowUp");
  await keyboard.press("Enter");
  await page.getByLabel("Payee").fill("Locksmith");
  await page.getByLabel("Date").fill("2025-02-16");
  await page.getByLabel("Amount").fill("-1234.50");
  await checkScreen(page, "row-dialog");
  await keyboard.press("Enter");
  await expect(row(page, "Locksmith")).toContainText("−$1,234.50");
  await expect(button(page, "Import 4 transactions")).toBeEnabled();
  await expect(page.getByRole("definition").first()).toHaveText("$1,252.50");

  await keyboard.press("/");
  await keyboard.type("quill");
  await expect(page.getByRole("grid")).toHaveAttribute("aria-rowcount", "3");
  await button(page, "Left out 1").press("Enter");
  await expect(page.getByText("No row matches “quill”.")).toBeVisible();
});

test("a file's accounts and labels are mapped, and created where the budget lacks them", async ({ demo, page }) => {
  await page.goto(demo.url);
  await drop(
    page,
    csv(
      "everything.csv",
      "Date,Description,Amount,Category,Account Name",
      "2025-03-13,Corner Grocer,-20.00,Groceries,Checking",
      "2025-03-14,Hive Supplies,-30.00,Beekeeping,Holiday Jar",
    ),
  );
  await expect(heading(page, "Where does each account go?")).toBeVisible();
  await checkScreen(page, "accounts");
  await page.getByLabel("Account for Holiday Jar").selectOption("create");
  await button(page, "Create in Lunch Money").click();
  await expect(row(page, "Hive Supplies")).toContainText("Holiday Jar");
  await expect(button(page, "Import 2 transactions")).toBeEnabled();

  await button(page, /Map the file's 2 labels/).click();
  await checkScreen(page, "labels");
  await button(page, "Create “Beekeeping”").click();
  await expect(page.getByLabel("Category for Beekeeping").locator(":checked")).toHaveText("Beekeeping");
  await button(page, "Done").click();
  await expect(row(page, "Hive Supplies")).toContainText("Beekeeping");
});

test("the layout and the options can be changed", async ({ demo, page }) => {
  const file = csv(
    "balance.csv",
    "Date,Description,Remark,Amount,Balance",
    "2026-12-13,Bakery,Rye,-5.00,95.00",
    "2026-12-14,Chemist,Soap,-6.00,89.00",
    "2026-12-15,Refund,Boots,11.00,100.00",
    "2026-12-16,Notice,Rates,0.00,100.00",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);
  await expect(page.getByText("Proved by the running balance", { exact: true })).toBeVisible();

  await button(page, "1 line skipped").click();
  await expect(page.getByRole("dialog")).toContainText(/Notice,Rates.*Line 5/);
  await checkScreen(page, "skipped");
  await page.keyboard.press("Escape");

  await button(page, "Change how it is read").click();
  await checkScreen(page, "layout");
  await page.getByLabel("Role of Description").selectOption("ignore");
  await page.getByLabel("Role of Remark").selectOption("description");
  await button(page, "Read it again").click();
  await expect(row(page, "Dec 13")).not.toContainText("Bakery");
  await expect(row(page, "Dec 13")).toContainText("Rye");

  await button(page, "Change how it is read").click();
  await page.getByLabel("Separator").selectOption("semicolon");
  await button(page, "Read it again").click();
  await expect(heading(page, "The file cannot be read that way")).toBeVisible();
  await button(page, "Change how it is read").click();
  await button(page, "Read it again").click();
  await expect(row(page, "Dec 13")).toContainText("Rye");

  await button(page, "Options").click();
  await checkScreen(page, "options");
  await page.getByLabel("Balance becomes $100.00").check();
  await page.getByLabel("Run Lunch Money's own rules").check();
  await button(page, "Save").click();
  await expect(page.getByText("Balance becomes $100.00. Lunch Money's rules will run.")).toBeVisible();
});

test("of several files dropped together, a refused one says why, and the next gets a new account", async ({
  demo,
  page,
}) => {
  await page.goto(demo.url);
  await drop(page, new File(["%PDF-1.7\n"], "scan.pdf"), csv("fine.csv", header, "2025-05-13,Cobbler,-3.00"));
  await expect(page.getByRole("region", { name: "Outcome" })).toContainText(/PDF.*CSV/);
  await checkScreen(page, "refused-file");

  await page.getByRole("link", { name: "Review the next file" }).click();
  await expect(row(page, "Cobbler")).toBeVisible();
  await page.reload();
  await expect(row(page, "Cobbler")).toBeVisible();

  await page.getByLabel("Account", { exact: true }).selectOption("create");
  await page.getByLabel("Name").fill("Shoe fund");
  await button(page, "Create in Lunch Money").click();
  await expect(button(page, "Import 1 transaction")).toBeEnabled();
  await expect(page.getByLabel("Account", { exact: true }).locator(":checked")).toHaveText("Shoe fund · USD");
});

test("a bill that was due and is nowhere to be seen is named", async ({ demo, page }) => {
  const file = csv("spring.csv", header, "2027-03-01,Cobbler,-3.00", "2027-03-28,Tailor,-4.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Credit Card" }, "ready")}`);
  await expect(page.getByText("Spotify ($11.99, due Mar 3, 2027)")).toBeVisible();
});

test("a line that cannot be read can be left out, with nothing filled in", async ({ demo, page }) => {
  const file = csv("torn.csv", header, "2024-05-13,Cobbler,-3.00", "2024-05-14,Glazier,n/a");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);

  await page.getByLabel("Include line 3").click();
  await expect(page.getByLabel("Payee")).toBeEmpty();
  await page.getByLabel("Include this row").uncheck();
  await button(page, "Save").click();

  await expect(row(page, "Glazier")).toContainText("Left out");
});

test("a waiting preview follows an import that overtook it, and a rule added since", async ({ demo, page }) => {
  const shared = ["2023-01-13,Cooper,-3.00", "2023-01-14,Saddler,-4.00"];
  const second = csv("second.csv", header, ...shared, "2023-01-15,Chandler,-5.00", "2023-01-16,Fletcher,-6.00");
  const preview = `${demo.url}/#/imports/${await demo.upload(second, { account: "Savings" }, "ready")}`;
  await demo.upload(csv("first.csv", header, ...shared), { account: "Savings", commit: "true" }, "done");

  await page.goto(preview);
  await expect(button(page, "Import 2 transactions")).toBeEnabled();

  await page.getByRole("link", { name: "Rules" }).click();
  await button(page, "Add a rule").click();
  await page.getByLabel("This text").fill("fletcher");
  await page.getByLabel("Leave the row out").check();
  await button(page, "Add rule").click();
  await expect(page.getByRole("dialog")).toBeHidden();
  await page.goto(preview);
  await expect(button(page, "Import 1 transaction")).toBeEnabled();
});
