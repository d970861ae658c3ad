import { expect } from "@playwright/test";
import { startEmptyBudget, token } from "./support/empty-budget";
import { test as base } from "./support/fixtures";
import { button, csv, dragIn, drop, heading, openPanel, pair, row } from "./support/gestures";
import { checkScreen } from "./support/screen";
import { Tiffin } from "./support/tiffin";

const test = base.extend<{ budget: Awaited<ReturnType<typeof startEmptyBudget>>; fresh: Tiffin }>({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  budget: async ({}, use) => {
    const budget = await startEmptyBudget();
    await use(budget);
    budget.stop();
  },

  fresh: async ({ budget }, use) => {
    const fresh = await Tiffin.start("serve", budget.url);
    await use(fresh);
    await fresh.discard();
  },
});

test("a first run leads from the sign-in link to a statement, past a restart, a refused token and an outage", async ({
  bank,
  budget,
  fresh,
  page,
  extension,
}) => {
  const popup = await extension.browser.newPage();
  async function checkPopup(says: string, name: string) {
    await popup.goto(`${extension.origin}/popup.html`);
    await expect(popup.getByText(says)).toBeVisible();
    await checkScreen(popup, name);
  }

  await test.step("the extension pairs before there is a token, and asks for one", async () => {
    await popup.goto(`${extension.origin}/index.html`);
    await popup.getByLabel("Tiffin's address").fill(bank.url);
    await popup.getByLabel("Pairing code").fill("0000-0000");
    await button(popup, "Pair").click();
    await expect(popup.getByRole("alert")).toContainText("is not Tiffin");
    await pair(popup, fresh);
    await checkScreen(popup, "first-run-extension");
    await checkPopup("Connect your budget", "popup-no-token");
  });

  await test.step("a wrong code says how to get another", async () => {
    await page.goto(`${fresh.url}/#code=0000-0000`);
    await expect(page.getByRole("alert")).toContainText("tiffin pair");
    await checkScreen(page, "not-paired");
  });

  await test.step("the token is checked at once, and never shown again", async () => {
    await page.goto(fresh.signInLink);
    await expect(heading(page, "Welcome to Tiffin")).toBeVisible();
    expect(page.url()).not.toContain("code");
    const early = await page.evaluateHandle(() => {
      const files = new DataTransfer();
      files.items.add(new File(["Date"], "early.csv"));
      return files;
    });
    await page.dispatchEvent("main", "drop", { dataTransfer: early });
    await expect(page.getByRole("alert")).toContainText("Connect your budget first");
    await page.getByRole("alert").getByRole("button").click();
    await page.getByLabel("Access token").fill("a-token-that-is-wrong");
    await button(page, "Connect").click();
    await expect(page.getByRole("alert")).toContainText("token");
    await checkScreen(page, "first-run");

    await page.getByLabel("Access token").fill(token);
    await button(page, "Connect").click();
    await expect(page.getByText("Connected to Tiffin sandbox")).toBeVisible();
    await expect(page.getByLabel("Access token")).toBeHidden();
    await expect(page.getByText("Demo: this is not your budget")).toBeHidden();
  });

  await test.step("both packages and a code are at hand", async () => {
    for (const name of ["For Chrome", "For Firefox"]) {
      const reply = await fetch(fresh.url + (await page.getByRole("link", { name }).getAttribute("href")));
      expect(await reply.text()).toMatch(/^PK.*manifest\.json/s);
    }
    await button(page, "Make a pairing code").click();
    await expect(page.getByText(/^\w{4}-\w{4}$/)).toBeVisible();
    await checkScreen(page, "set-up");
    await checkPopup("No imports yet", "popup-empty");
  });

  await test.step("empty lists say how they fill", async () => {
    await page.getByRole("link", { name: "History" }).click();
    await expect(page.getByText("No imports yet")).toBeVisible();
    await checkScreen(page, "history-empty");
    await page.getByRole("link", { name: "Rules" }).click();
    await expect(page.getByText(/^(No rules|None) yet$/)).toHaveCount(3);
    await checkScreen(page, "rules-empty");
  });

  await test.step("a stopped service is said to be so, and the page carries on when it is back", async () => {
    await page.getByRole("link", { name: "Accounts" }).click();
    await expect(page.getByRole("heading")).toHaveText(["Drop a bank statement"]);
    await checkScreen(page, "home-newcomer");
    const dataTransfer = await dragIn(page, new File([], "empty.csv"));
    await checkScreen(page, "dragging");
    await page.dispatchEvent("main", "dragleave", { dataTransfer });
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
    await checkPopup("Tiffin is not answering", "popup-service-down");
    await expect
      .poll(() => popup.evaluate(() => chrome.runtime.sendMessage({}).then(() => chrome.action.getBadgeText({}))))
      .toBe("?");
    const panel = await openPanel(await extension.browser.newPage());
    await expect(heading(panel, "Tiffin is not answering")).toBeVisible();
    await checkScreen(panel, "panel-service-down");

    await fresh.run();
    await expect(popup.getByText("Tiffin is not answering")).toBeHidden();
    await expect(page.getByText("Reconnecting")).toBeHidden();
    await expect(heading(otherTab, "Drop a bank statement")).toBeVisible();
    await otherTab.close();
  });

  await test.step("a refused token pauses an import, and a new one lets it go on", async () => {
    await budget.order("revoke");
    await page.getByRole("link", { name: "Import another file" }).click();
    await drop(page, csv("march.csv", "Date,Description,Amount", "2025-03-13,Cobbler,-3.00"));
    await expect(heading(page, "Paused")).toBeVisible();
    await expect(page.getByText("requests left")).toBeHidden();
    const replace = page.getByRole("link", { name: "Replace the token" });
    await expect(replace).toBeVisible();
    await checkScreen(page, "token-refused");

    await checkPopup("The token was refused", "popup-token-refused");

    await replace.click();
    await checkScreen(page, "set-up-token-refused");
    await page.getByLabel("Access token").fill(token);
    // No sooner, or the page could find the token good again by itself.
    await page.route("**/api/v1/connection*", async (route) => {
      if (route.request().method() !== "GET") {
        await budget.order("restore");
      }
      await route.continue();
    });
    await button(page, "Connect").click();
    await expect(page.getByText("Connected to Tiffin sandbox")).toBeVisible();
    await page.goBack();
    await expect(heading(page, "Which account is this?")).toBeVisible();
    const colourOfImport = () =>
      page.locator("button.primary:disabled").evaluate((element) => getComputedStyle(element).backgroundColor);
    const disabled = await colourOfImport();
    await page.locator("button.primary:disabled").hover({ force: true });
    expect(await colourOfImport()).toBe(disabled);

    await budget.call("POST", "/manual_accounts", { name: "Just made", type: "cash", balance: "0" });
    await expect(async () => {
      await page.evaluate(() => dispatchEvent(new Event("focus")));
      await expect(page.getByRole("option", { name: /Just made/ })).toBeAttached({ timeout: 1000 });
    }).toPass();
  });

  await test.step("a budget with no category for transfers is offered one", async () => {
    const upload = (payee: string, amount: string, account: string) => {
      const file = csv(`${account}.csv`, "Date,Description,Amount", `2025-04-13,${payee},${amount}`);
      return fresh.upload(file, { account: `create:${account}`, sign: "out-is-negative", bundle: "april" }, "ready");
    };
    await upload("Transfer to Savings", "-250.00", "Checking");
    await upload("Transfer from Checking", "250.00", "Savings");
    await page.goto(`${fresh.url}/#/bundles/april`);
    await expect(page.getByText("2 rows are transfers")).toBeVisible();
    await checkScreen(page, "bundle-transfer-offer");
    await page.getByRole("link", { name: "Checking.csv" }).click();
    await expect(page.getByText("1 row is a transfer")).toBeVisible();
    await checkScreen(page, "transfer-offer");

    await page.goBack();
    await heading(page, "2 new transactions for 2 accounts").waitFor();
    await button(page, "Create one").click();
    await expect(button(page, "Create one")).toBeHidden();
    await page.getByRole("link", { name: "Savings.csv" }).click();
    await expect(row(page, "Apr 13")).toContainText("Payment, Transfer");
    expect(await budget.call("GET", "/categories")).toMatchObject({ categories: [{ exclude_from_totals: true }] });
  });

  await test.step("an import waits while Lunch Money is down, and says so", async () => {
    await budget.order("down");
    await button(page, "Import 1 transaction").click();
    await expect(page.getByText("Lunch Money is not answering").first()).toBeVisible();
    await page.reload();
    await expect(page.getByText("Tiffin cannot reach Lunch Money")).toBeVisible();
    await heading(page, "Importing…").waitFor();
    await checkScreen(page, "lunch-money-down");
    await checkPopup("0 of 1", "popup-importing");
    await budget.order("up");
    await expect(heading(page, "1 transaction imported")).toBeVisible();
    await expect(page.getByText("Tiffin cannot reach Lunch Money")).toBeHidden();
  });

  await test.step("a row that Lunch Money refuses says why, and an undo waits out an outage", async () => {
    const file = csv("may.csv", "Date,Description,Amount", "2025-05-13,Cobbler,-3.00", "2025-05-14,Locksmith,-9.00");
    await budget.order("refuse -9.00");
    const id = await fresh.upload(file, { account: "Checking", sign: "out-is-negative", commit: "true" }, "done");
    await page.goto(`${fresh.url}/#/imports/${id}`);
    await page.reload();
    await expect(row(page, "Locksmith")).toContainText("amount must be a number");
    await checkScreen(page, "refused-row");

    await budget.order("down");
    await button(page, "Undo").click();
    await button(page, "Delete 1 transaction").click();
    await expect(heading(page, "Undoing…")).toBeVisible();
    await checkScreen(page, "undoing");
  });
});
