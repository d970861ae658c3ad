import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, drop, heading, row } from "./support/gestures";
import { pdf } from "./support/pdf";
import { checkScreen } from "./support/screen";

const header = "Date,Description,Amount";

test("a laptop shows the verdict and six rows, under a notice of held ones", async ({ demo, page }) => {
  const days = Array.from({ length: 20 }, (_, index) => `2026-06-${index + 10},Market stall ${index},-${index + 1}.13`);
  const file = csv("june.csv", header, "2026-06-06,Lakeside Kayaks,-58.12", ...days);
  await page.setViewportSize({ width: 1366, height: 650 });
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Checking" }, "ready")}`);

  await expect(page.getByRole("heading", { level: 1 })).toContainText("20 new rows for Checking");
  await expect(button(page, "Import 20 transactions")).toBeInViewport({ ratio: 1 });
  await expect(row(page, "Jun 14")).toBeInViewport({ ratio: 1 });
  await checkScreen(page, "review");
});

test("a refused file says why", async ({ demo, page }) => {
  await page.goto(`${demo.url}/#/imports/${await demo.upload(new File(["%PDF-1.7\n"], "scan.pdf"), {}, "failed")}`);
  await expect(page.getByRole("region", { name: "Outcome" })).toContainText("PDF");
  await checkScreen(page, "refused-file");
});

test("a file gets a new account", async ({ demo, page }) => {
  const file = csv("fine.csv", "Date,Details,Sum", "2025-05-13,Cobbler,-3.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, {}, "needs_input")}`);
  await expect(row(page, "Cobbler")).toBeVisible();
  await checkScreen(page, "which-account");

  await page.getByLabel("Account", { exact: true }).selectOption("create");
  await page.getByLabel("Name").fill("Shoe fund");
  await checkScreen(page, "new-account");
  await button(page, "Create in Lunch Money").click();
  await expect(button(page, "Import 1 transaction")).toBeEnabled();
  await expect(page.getByLabel("Account", { exact: true }).locator(":checked")).toHaveText("Shoe fund · USD");
});

test("a file's accounts are mapped, created or left out", async ({ demo, page }) => {
  await page.goto(demo.url);
  await drop(
    page,
    csv(
      "everything.csv",
      "Date,Description,Amount,Account Name",
      "2025-03-13,Corner Grocer,-20.00,Checking",
      "2025-03-14,Hive Supplies,-30.00,Holiday Jar",
      "2025-03-15,Tollgate,-2.00,Company Van",
    ),
  );
  await expect(heading(page, "Where does each account go?")).toBeVisible();
  await checkScreen(page, "accounts");
  await page.getByLabel("Account for Holiday Jar").selectOption("create");
  await button(page, "Create in Lunch Money").click();
  await expect(row(page, "Hive Supplies")).toContainText("Holiday Jar");
  await page.getByLabel("Account for Company Van").selectOption("skip");
  await expect(button(page, "Import 2 transactions")).toBeEnabled();
  await checkScreen(page, "several-accounts");
});

test("a file's own category is created where the budget lacks it", async ({ demo, page }) => {
  const lines = ["2025-04-13,Corner Grocer,-20.00,Groceries", "2025-04-14,Hive Supplies,-30.00,Beekeeping"];
  const file = csv("labelled.csv", `${header},Category`, ...lines);
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);

  await button(page, /Match the file's 2 categories/).click();
  await checkScreen(page, "labels");
  await button(page, "Create “Beekeeping”").click();
  await expect(page.getByLabel("Category for Beekeeping").locator(":checked")).toHaveText("Beekeeping");
  await button(page, "Done").click();
  await expect(row(page, "Hive Supplies")).toContainText("Beekeeping");

  await page.getByRole("link", { name: "Rules" }).click();
  await expect(page.getByText("Goes to Beekeeping")).toBeVisible();
  await checkScreen(page, "memory");
});

test("the layout can be changed", async ({ demo, page }) => {
  const file = csv(
    "balance.csv",
    "Date,Description,Remark,Amount,Balance",
    "2026-12-13,Bakery,Rye,-5.00,95.00",
    "2026-12-14,Chemist,Soap,-6.00,89.00",
    "2026-12-15,Refund,Boots,11.00,100.00",
    "2026-12-16,Notice,Rates,0.00,100.00",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);
  await expect(page.getByText("The balances add up", { exact: true })).toBeVisible();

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
  await checkScreen(page, "layout-failed");
  await button(page, "Change how it is read").click();
  await button(page, "Read it again").click();
  await expect(row(page, "Dec 13")).toContainText("Rye");
});

test("mending a choice that failed leaves the question about day and month open", async ({ demo, page }) => {
  const file = csv(
    "either-way.csv",
    "Posted on,Shop,Amount",
    "03/04/2019,Rye,-3.00",
    "04/05/2019,Oats,-4.00",
    "05/06/2019,Spelt,-5.00",
  );
  await page.goto(
    `${demo.url}/#/imports/${await demo.upload(file, { account: "Savings", sign: "out-is-negative" }, "needs_input")}`,
  );

  await button(page, "Change how it is read").click();
  await page.getByLabel("Separator").selectOption("semicolon");
  await button(page, "Read it again").click();
  await expect(heading(page, "The file cannot be read that way")).toBeVisible();
  await button(page, "Change how it is read").click();
  await button(page, "Read it again").click();
  await expect(heading(page, /^One question before you import/)).toBeVisible();
});

test("a bill that was due and is nowhere to be seen is named", async ({ demo, page }) => {
  const file = csv("spring.csv", header, "2027-03-01,Cobbler,-3.00", "2027-03-28,Tailor,-4.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Credit Card" }, "ready")}`);
  await expect(page.getByText("Spotify ($11.99, due Mar 3, 2027)")).toBeVisible();
  await checkScreen(page, "missed-bill");
});

test("a waiting preview follows an import that overtook it", async ({ demo, page }) => {
  const shared = ["2023-01-13,Cooper,-3.00", "2023-01-14,Saddler,-4.00"];
  const second = csv("second.csv", header, ...shared, "2023-01-15,Chandler,-5.00", "2023-01-16,Fletcher,-6.00");
  const preview = `${demo.url}/#/imports/${await demo.upload(second, { account: "Savings" }, "ready")}`;
  await demo.upload(csv("first.csv", header, ...shared), { account: "Savings", commit: "true" }, "done");

  await page.goto(preview);
  await expect(button(page, "Import 2 transactions")).toBeEnabled();
});

test("a missing year is asked for, and may be one that is not offered", async ({ demo, page }) => {
  const file = csv("no-year.csv", header, "13 Mar,Cobbler,-3.00", "14 Mar,Tailor,-4.00", "15 Mar,Refund,9.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "needs_input")}`);
  await page.getByLabel("Another year").fill("2011");
  await checkScreen(page, "year");
  await page.keyboard.press("Enter");
  await expect(row(page, "Cobbler")).toContainText("Mar 13, 2011");
});

test("the layout dialog of an OFX file has no columns and no separator", async ({ demo, page }) => {
  const entry = "<STMTTRN><DTPOSTED>20190313<TRNAMT>-3.00<FITID>1<NAME>Cobbler</STMTTRN>";
  const file = new File([`<OFX><STMTRS><CURDEF>USD<BANKTRANLIST>${entry}</BANKTRANLIST></STMTRS></OFX>`], "bank.ofx");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);
  await button(page, "Change how it is read").click();
  await expect(page.getByRole("dialog").getByRole("combobox")).toHaveCount(2);
  await checkScreen(page, "layout-ofx");
  await page.getByLabel("Money out is").selectOption("out-is-positive");
  await button(page, "Read it again").click();
  await expect(row(page, "Cobbler")).toContainText("+$3.00");
});

test("a PDF's rows that no balance proves are shown, and can be accepted", async ({ demo, page }) => {
  const file = pdf(
    "unproved.pdf",
    "Date          Description            Amount",
    "2018-03-13    Cobbler                 -3.00",
    "2018-03-14    Tailor                  -4.00",
    "2018-03-15    Card purchase Baker     -5.00",
    "2018-03-16    Salary                 900.00",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "needs_input")}`);
  await expect(row(page, "Cobbler")).toBeVisible();
  await checkScreen(page, "unproved");
  await button(page, "Show in the PDF").click();
  await expect(page.getByTitle("Page 1 of the PDF")).toHaveAttribute("src", /^blob:.*#page=1/);
  await button(page, "Close").click();
  await button(page, "The rows are right").click();
  await expect(button(page, "Import 4 transactions")).toBeEnabled();
});

test("a skipped line can be made a row, which shows its line as the bank wrote it", async ({ demo, page }) => {
  const written = "2017-03-18,Closing balance,-20.00";
  const file = csv("spring.csv", header, "2017-03-13,Payroll,900.00", "2017-03-14,Cobbler,-3.00", written);
  await page.goto(
    `${demo.url}/#/imports/${await demo.upload(file, { account: "Savings", sign: "out-is-negative" }, "ready")}`,
  );
  await button(page, "1 line skipped").click();
  await button(page, "Make it a row: line 4").click();
  await expect(button(page, "Import 3 transactions")).toBeEnabled();
  await row(page, "Closing")
    .getByRole("button", { name: /^Closing/ })
    .first()
    .click();
  await expect(page.getByRole("dialog")).toContainText(written);
  await checkScreen(page, "original-line");
});
