// Takes the picture of docs/moving-in.md from the demo.
import { test } from "../../e2e/support/fixtures";
import { button } from "../../e2e/support/gestures";
import { ynabExport } from "../../e2e/support/ynab-export";

test("moving in", async ({ demo, page }) => {
  const id = await demo.upload(ynabExport("My Budget - Register.csv"), {}, "needs_input");
  await page.setViewportSize({ width: 1200, height: 680 });
  await page.goto(`${demo.url}/#/imports/${id}`);
  await button(page, "Move in").waitFor();
  await page.getByLabel("Category for Car: Fuel").getByText("Gas").waitFor({ state: "attached" });
  await page.screenshot({ path: "../docs/images/moving-in.png" });
  await demo.call("DELETE", `/imports/${id}`);
});
