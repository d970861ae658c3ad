import { expect, type Page, type Route } from "@playwright/test";
import { test } from "./support/fixtures";
import { button, csv, drop, heading, lines } from "./support/gestures";
import { checkScreen } from "./support/screen";

const statement = (name: string, ...lines: string[]) => csv(name, "Date,Payee,Amount,Account", ...lines);

const file = (page: Page, name: string) => lines(page, "Files").filter({ has: heading(page, name) });

test("one account of a file is left out, and rows that two files share are not promised twice", async ({
  demo,
  page,
}) => {
  const shared = ["2016-03-14,Cooper,-4.00,Savings", "2016-03-15,Saddler,-5.00,Savings"];
  await page.goto(demo.url);
  await drop(
    page,
    statement("early.csv", "2016-03-13,Chandler,-3.00,Savings", ...shared),
    statement("late.csv", ...shared, "2016-03-16,Fletcher,-6.00,Savings", "2016-03-17,Tollgate,-2.00,Works Van"),
  );
  await expect(page.getByText("1 file waits for your answer.")).toBeVisible();
  await checkScreen(page, "bundle-accounts");

  await page.getByLabel("Account for Works Van").selectOption({ label: "Leave this account out" });
  await expect(heading(page, "4 new transactions for 1 account")).toBeVisible();
  await expect(file(page, "early.csv")).toContainText("Overlaps late.csv");
  await checkScreen(page, "bundle-overlap");

  await button(page, "Import 4 transactions").click();
  await expect(heading(page, "4 transactions imported")).toBeVisible();
  await expect(page.getByText("2 rows were already there. 1 row is left out.")).toBeVisible();
  await expect(file(page, "late.csv")).toContainText("Works Van");
  await checkScreen(page, "bundle-overlap-done");
});

test("a bundle says when its files are on their way, cannot be read, or are gone", async ({ demo, page }) => {
  await page.goto(demo.url);
  const secondUpload = new Promise<Route>((hold) => {
    let uploads = 0;
    page.route("**/v1/imports", (route) => (++uploads === 2 ? hold(route) : route.continue()));
  });
  await drop(page, new File(["%PDF-1.7\n"], "scan.pdf"), new File(["Remember the dentist."], "notes.txt"));
  await expect(file(page, "notes.txt")).toContainText("Uploading…");
  await checkScreen(page, "bundle-reading");

  await (await secondUpload).continue();
  await expect(heading(page, "Tiffin cannot read these files")).toBeVisible();
  await checkScreen(page, "bundle-unreadable");

  await page.route(/v1\/bundles\//, (route) => route.abort());
  await expect(page.getByText("Reconnecting")).toBeVisible();
  await checkScreen(page, "bundle-cut");
  await page.unrouteAll();

  for (const name of ["scan.pdf", "notes.txt"]) {
    await button(page, `Delete ${name}`).click();
    await button(page, "Delete").click();
    await expect(file(page, name)).toBeHidden();
  }
  await expect(page.getByText("These files are no longer here")).toBeVisible();
  await checkScreen(page, "bundle-gone");
});
