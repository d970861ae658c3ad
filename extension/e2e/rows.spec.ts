import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, heading, row } from "./support/gestures";
import { checkScreen } from "./support/screen";

const header = "Date,Description,Amount";

test("held rows stand beside their look-alikes, take one answer if alike, and can be sent later", async ({
  demo,
  page,
}) => {
  // The sandbox has Trader Joe's, a bakery and Costco for these amounts on these days.
  const file = csv(
    "held.csv",
    header,
    "2026-07-06,Lakeside Kayaks,-71.40",
    "2026-07-09,Ferry Kiosk,-7.85",
    "2026-07-11,Tool Hire,-171.09",
    "2026-07-21,Bookshop,-9.17",
    "2026-08-06,Lakeside Kayaks,-64.93",
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Checking" }, "ready")}`);
  await button(page, "Compare").click();
  const group = (payee: string) => page.getByRole("listitem").filter({ hasText: payee });
  await expect(group("Lakeside Kayaks: 2 rows alike")).toContainText("Trader Joe's");
  await checkScreen(page, "held");

  // The next pair moves up under the pointer, and must stay undecided.
  await button(page, "All the same").dblclick({ delay: 300 });
  await expect(button(page, "Held 2")).toBeVisible();

  await group("Ferry Kiosk").getByRole("button", { name: "Different" }).press("Enter");
  await expect(group("Tool Hire").getByRole("button", { name: "Different" })).toBeFocused();
  await button(page, "Import 2 transactions").click();
  await expect(heading(page, "2 transactions imported")).toBeVisible();
  await expect(page.getByRole("region", { name: "Outcome" })).toBeFocused();
  await checkScreen(page, "imported");

  await button(page, "Different").click();
  await expect(row(page, "Already there")).toHaveCount(2);
  await button(page, "Import 1 more transaction").click();
  await expect(heading(page, "3 transactions imported")).toBeVisible();

  const download = page.waitForEvent("download");
  await button(page, "Report").click();
  expect(readFileSync(await (await download).path(), "utf8")).toContain("Lakeside Kayaks");
});

test("several rows are selected by mouse or keys, and changed together", async ({ demo, page }) => {
  const payees = ["Arkwright", "Bowyer", "Cordwainer", "Draper", "Enameller"];
  const file = csv(
    "many.csv",
    header,
    ...payees.map((payee, index) => `2022-03-1${index + 3},${payee},-${index + 1}.00`),
  );
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);
  const { keyboard } = page;

  await page.getByLabel("Select line 2").click();
  await page.getByLabel("Select line 4").click({ modifiers: ["Shift"] });
  await expect(page.getByText("3 selected")).toBeVisible();
  await checkScreen(page, "selection");
  await button(page, "Categorise").click();
  await keyboard.type("fitn");
  await keyboard.press("Enter");
  await expect(row(page, "Fitness")).toHaveText([/Arkwright/, /Bowyer/, /Cordwainer/]);
  await expect(page.getByRole("grid")).toBeFocused();

  await keyboard.press("End");
  await keyboard.press("Shift+ArrowUp");
  await expect(page.getByText("2 selected")).toBeVisible();
  await keyboard.press("Space");
  await expect(row(page, "Left out")).toHaveText([/Draper/, /Enameller/]);

  await keyboard.press("x");
  await keyboard.press("Escape");
  await expect(page.getByText("1 selected")).toBeHidden();
  await keyboard.press("Control+a");
  await button(page, "Include").click();
  await expect(page.getByText("Changed 2 of 5 rows.")).toBeVisible();
  await expect(button(page, "Import 5 transactions")).toBeEnabled();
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
  await checkScreen(page, "no-match");
});

test("a line that cannot be read can be left out, with nothing filled in", async ({ demo, page }) => {
  const file = csv("torn.csv", header, "2024-05-13,Cobbler,-3.00", "2024-05-14,Glazier,n/a");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);

  await row(page, "Glazier").waitFor();
  await checkScreen(page, "unreadable-line");
  await row(page, "Glazier").getByRole("button").click();
  await expect(page.getByLabel("Payee")).toBeEmpty();
  await page.getByLabel("Include this row").uncheck();
  await button(page, "Save").click();

  await expect(row(page, "Glazier")).toContainText("Left out");
});

test("a transfer names its other leg, and can be parted from it", async ({ demo, page }) => {
  const arrival = csv(
    "pot.csv",
    header,
    "2017-04-14,Transfer from Savings,250.00",
    "2017-04-20,Card purchase Baker,-5.00",
  );
  await demo.upload(arrival, { account: "create:Rainy Day", commit: "true" }, "done");
  const file = csv("out.csv", header, "2017-04-13,Transfer to Rainy Day,-250.00", "2017-04-15,Cobbler,-3.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(file, { account: "Savings" }, "ready")}`);

  await page.getByText("To Rainy Day, Apr 14, 2017").click();
  await checkScreen(page, "transfer");
  await button(page, "Not a transfer").click();
  await expect(row(page, "Apr 13")).not.toContainText("Apr 14");
  await expect(page.getByRole("grid")).toBeFocused();
});
