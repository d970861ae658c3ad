// Takes the README's two pictures from the real extension and the demo.
import { readFileSync } from "node:fs";
import { expect } from "@playwright/test";
import { launchWithExtension } from "../e2e/support/browser";
import { test } from "../e2e/support/fixtures";
import { button, pair, row } from "../e2e/support/gestures";
import { tenYears } from "../e2e/support/ten-years";
import type { Tiffin } from "../e2e/support/tiffin";
import type { Import } from "../src/api/types";

const sample = "checking-october.csv";

/** The demo has imported every sample, so one is taken back to be reviewed afresh. */
async function takeBack(demo: Tiffin, name: string) {
  const { imports } = await demo.call<{ imports: Import[] }>("GET", "/imports");
  const route = `/imports/${imports.find(({ fileName }) => fileName === name)?.id}`;
  await demo.call("POST", `${route}/undo`);
  await expect.poll(async () => (await demo.call<Import>("GET", route)).status).toBe("undone");
  await demo.call("DELETE", route);
}

test("the review page and the popup", async ({ demo, standInPort }) => {
  const { browser, origin } = await launchWithExtension(standInPort, 2);
  const page = await browser.newPage();
  await page.goto(`${origin}/index.html`);
  await pair(page, demo);

  await takeBack(demo, sample);
  const id = await demo.upload(
    new File([readFileSync(`../samples/${sample}`)], sample),
    { account: "Checking" },
    "ready",
  );
  await page.setViewportSize({ width: 1200, height: 1030 });
  await page.goto(`${origin}/index.html#/imports/${id}`);
  await row(page, "Northwind").first().waitFor();
  await button(page, "Same").waitFor();
  await page.getByText("Money out", { exact: true }).waitFor();
  await page.screenshot({ path: "../docs/images/review.png" });

  await demo.upload(tenYears(80_000), { account: "Savings", commit: "true" }, "sending");
  await page.goto(`${origin}/popup.html`);
  await page.getByText(/^[1-9]\d,\d+ of 80,000/).waitFor({ timeout: 120_000 });
  await page.locator(".popup").screenshot({ path: "../docs/images/popup.png" });
  await browser.close();
});
