import { expect } from "@playwright/test";
import type { Row } from "../src/api/types";
import { test } from "./support/fixtures";
import { button, csv, heading, row } from "./support/gestures";
import { checkScreen } from "./support/screen";

const header = "Date,Description,Amount";

test("a row is split and imported, and the largest guess is settled for earlier rows too", async ({
  ownDemo: demo,
  page,
}) => {
  await page.goto(demo.signInLink);
  await button(page, "Choose files").waitFor();
  const fields = { account: "Savings", sign: "out-is-negative" };
  await demo.upload(csv("may.csv", header, "2018-05-13,Quuxly,-900.00"), { ...fields, commit: "true" }, "done");
  const june = csv("june.csv", header, "2018-06-13,Quuxly,-901.00", "2018-06-14,Costco,-131.42");
  const id = await demo.upload(june, fields, "ready");
  await page.goto(`${demo.url}/#/imports/${id}`);

  await row(page, "Costco")
    .getByRole("button", { name: /^Costco/ })
    .click();
  await button(page, "Split").click();
  await page.getByLabel("Amount of part 2").fill("41.42");
  await page.getByLabel("Category of part 2").selectOption({ label: "✈️ Travel" });
  await expect(page.getByLabel("Amount of part 1")).toHaveText("90.00");
  await checkScreen(page, "split");
  await button(page, "Save the split").click();
  await expect(row(page, "Costco")).toContainText("Split in 2");

  await page.getByLabel("File Quuxly under").selectOption({ label: "✈️ Travel" });
  await expect(button(page, "Apply to 1 earlier row")).toBeVisible();
  await checkScreen(page, "earlier-rows");
  await button(page, "Apply to 1 earlier row").click();
  await expect(page.getByRole("link", { name: "See or undo" })).toBeVisible();

  await button(page, "Import 2 transactions").click();
  await expect(heading(page, "2 transactions imported")).toBeVisible();
  const { rows } = await demo.call<{ rows: Row[] }>("GET", `/imports/${id}/rows`);
  expect(rows[1]).toMatchObject({ status: "sent", message: null, parts: [{ amount: "-90.00" }, { amount: "-41.42" }] });

  const back = csv("back.csv", header, "2018-06-18,Zorblat,899.00");
  await page.goto(`${demo.url}/#/imports/${await demo.upload(back, { ...fields, account: "Checking" }, "ready")}`);
  await row(page, "Zorblat")
    .getByRole("button", { name: /^Zorblat/ })
    .click();
  await button(page, "Pair as a transfer").click();
  await button(page, "Pair with Quuxly").waitFor();
  await checkScreen(page, "pair");
  await button(page, "Pair with Quuxly").click();
  await expect(row(page, "Zorblat")).toContainText("From Savings");
});
