import { createServer } from "node:http";
import { expect } from "@playwright/test";
import { test as base } from "./support/fixtures";
import { button, csv, drop, heading } from "./support/gestures";
import { listen } from "./support/listen";
import { checkScreen } from "./support/screen";
import { Tiffin } from "./support/tiffin";

let goodToken = "a-token-for-the-tests";

/** As much of Lunch Money as a first run meets: one token, and a budget with nothing in it. */
const emptyBudget = createServer((request, reply) => {
  const list = request.url?.match(/\w+/)?.[0] ?? "";
  const body =
    list === "me"
      ? { account_id: 1, budget_name: "Household", primary_currency: "usd" }
      : { [list]: [], has_more: false };
  const status = request.headers.authorization === `Bearer ${goodToken}` ? 200 : 401;
  reply.writeHead(status, { "Content-Type": "application/json" }).end(JSON.stringify(status === 200 ? body : {}));
});

const test = base.extend<{ fresh: Tiffin }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  fresh: async ({}, use) => {
    const fresh = await Tiffin.start("serve", `http://127.0.0.1:${await listen(emptyBudget)}`);
    await use(fresh);
    await fresh.discard();
    emptyBudget.close();
  },
});

test("a first run leads from the sign-in link to a statement, past a restart and a refused token", async ({
  fresh,
  page,
}) => {
  await test.step("a wrong code says how to get another", async () => {
    await page.goto(`${fresh.url}/#code=0000-0000`);
    await expect(page.getByRole("alert")).toContainText("tiffin pair");
    await checkScreen(page, "not-paired");
  });

  await test.step("the token is checked at once, and never shown again", async () => {
    await page.goto(fresh.signInLink);
    await expect(heading(page, "Welcome to Tiffin")).toBeVisible();
    expect(page.url()).not.toContain("code");
    await page.getByLabel("Access token").fill("a-token-that-is-wrong");
    await button(page, "Connect").click();
    await expect(page.getByRole("alert")).toContainText("token");
    await checkScreen(page, "first-run");

    await page.getByLabel("Access token").fill(goodToken);
    await button(page, "Connect").click();
    await expect(page.getByText("Connected to Household.")).toBeVisible();
    await expect(page.getByLabel("Access token")).toBeHidden();
    await expect(page.getByText("not your budget")).toBeHidden();
  });

  await test.step("both packages and a code are at hand", async () => {
    for (const name of ["For Chrome", "For Firefox"]) {
      const reply = await fetch(fresh.url + (await page.getByRole("link", { name }).getAttribute("href")));
      expect(await reply.text()).toMatch(/^PK.*manifest\.json/s);
    }
    await button(page, "Make a pairing code").click();
    await expect(page.getByText(/^\w{4}-\w{4}$/)).toBeVisible();
    await checkScreen(page, "set-up");
  });

  await test.step("a stopped service is said to be so, and the page carries on when it is back", async () => {
    await page.getByRole("link", { name: "Import a statement" }).click();
    await expect(page.getByRole("heading")).toHaveText(["Drop a bank statement"]);
    await checkScreen(page, "home-newcomer");
    await drop(page, new File([], "empty.csv"));
    await expect(page.getByRole("alert")).toContainText("The file is empty.");
    await checkScreen(page, "home-refused");
    await drop(page, new File(["<!doctype html><html>Please sign in</html>"], "statement.csv"));
    await expect(page.getByRole("region", { name: "Outcome" })).toContainText("HTML");
    const otherTab = await page.context().newPage();
    await otherTab.route("**/api/v1/connection", async (route) => fresh.stop().then(() => route.continue()), {
      times: 1,
    });
    await otherTab.goto(fresh.url);

    await expect(heading(otherTab, "Tiffin is not answering")).toBeVisible();
    await checkScreen(otherTab, "service-down");
    await expect(page.getByText("Reconnecting")).toBeVisible();
    await checkScreen(page, "stream-cut");

    await fresh.run();
    await expect(page.getByText("Reconnecting")).toBeHidden();
    await expect(heading(otherTab, "Drop a bank statement")).toBeVisible();
    await otherTab.close();
  });

  await test.step("a refused token pauses an import, and a new one lets it go on", async () => {
    goodToken = "the-next-token";
    await page.getByRole("link", { name: "Import another file" }).click();
    await drop(page, csv("march.csv", "Date,Description,Amount", "2025-03-13,Cobbler,-3.00"));
    await expect(heading(page, "Paused")).toBeVisible();
    const replace = page.getByRole("link", { name: "Replace the token" });
    await expect(replace).toBeVisible();
    await checkScreen(page, "token-refused");

    await replace.click();
    await page.getByLabel("Access token").fill(goodToken);
    await button(page, "Connect").click();
    await expect(page.getByText("Connected to Household.")).toBeVisible();
    await page.goBack();
    await expect(heading(page, "Which account is this?")).toBeVisible();
  });
});
