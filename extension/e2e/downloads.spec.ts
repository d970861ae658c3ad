import { rmSync } from "node:fs";
import { expect } from "@playwright/test";
import type { Import } from "../src/api/types";
import { downloadAsUsual } from "./support/browser";
import { test } from "./support/fixtures";
import { badge, button, csv, drop, heading, openPanel, pair, row } from "./support/gestures";
import { checkScreen } from "./support/screen";

test("a bank's download is offered, and is read only after a click", async ({ demo, bank, extension }) => {
  const { browser, origin } = extension;
  const [tab, popup, banking] = [await browser.newPage(), await browser.newPage(), await browser.newPage()];
  await tab.goto(`${origin}/index.html`);
  await pair(tab, demo);
  await banking.goto(bank.url);
  await downloadAsUsual(banking);

  const finished = () => tab.evaluate(() => chrome.downloads.search({ state: "complete", orderBy: ["-startTime"] }));
  async function download(name: string) {
    const before = (await finished()).length;
    await banking.getByText(name).click();
    await expect.poll(finished).toHaveLength(before + 1);
  }
  async function acceptInPopup(name: string) {
    const opened = browser.waitForEvent("page");
    await button(popup, name).click();
    return opened;
  }
  async function uploaded() {
    const { imports } = await demo.call<{ imports: Import[] }>("GET", "/imports");
    return imports.map(({ fileName }) => fileName).filter((name) => name.endsWith("-statement.csv"));
  }
  const offers = popup.getByRole("region", { name: "Downloads" }).getByRole("listitem");

  await test.step("it is off until the user turns it on", async () => {
    expect(await tab.evaluate(() => typeof chrome.downloads)).toBe("undefined");
    await tab.getByRole("link", { name: "Set-up" }).click();
    await button(tab, "Turn on").click();
    await expect(button(tab, "Turn off")).toBeVisible();
  });

  await test.step("downloads by GET, POST and blob are offered, and a leaflet or any other CSV is not", async () => {
    for (const name of ["Leaflet", "Unnamed", "By link", "By form", "By script"]) {
      await download(name);
    }
    await expect.poll(() => badge(tab)).toBe("+3");
    await popup.goto(`${origin}/popup.html`);
    await expect(offers).toContainText(["checking-statement.csv", "card-statement.csv", "savings #1-statement.csv"]);
    await expect(offers.filter({ hasText: bank.site })).toHaveCount(3);
    await checkScreen(popup, "popup-downloads");
    expect(await uploaded()).toEqual([]);
  });

  await test.step("those that are ticked are imported, without asking the bank again", async () => {
    await expect(button(popup, "Tick what to import")).toBeDisabled();
    for (const tick of await offers.getByRole("checkbox").all()) {
      await tick.check();
    }
    const opened = await acceptInPopup("Import 3 downloads");
    await expect.poll(uploaded).toHaveLength(3);
    await opened.getByRole("link", { name: "card-statement.csv" }).click();
    await expect(row(opened, "Formby Shoes")).toBeVisible();
    await expect(offers).toHaveCount(0);
    expect(bank.served).toEqual([
      "GET /leaflet.pdf",
      "GET /8841.csv",
      "GET /checking-statement.csv",
      "POST /card-statement.csv",
    ]);
    await opened.close();
  });

  await test.step("where the browser cannot give the file, the picker opens", async () => {
    await download("By link");
    const [{ filename } = { filename: "" }] = await finished();
    rmSync(filename);
    const opened = await acceptInPopup("Import this download");
    await expect(button(opened, "Choose it in your downloads")).toBeFocused();
    await checkScreen(opened, "home-download");
    const picker = opened.waitForEvent("filechooser");
    await opened.keyboard.press("Enter");
    const buffer = Buffer.from("Date,Description,Amount\n2024-04-13,Cobbler,-3.00\n");
    await (await picker).setFiles({ name: "checking-statement (1).csv", mimeType: "text/csv", buffer });
    await expect(row(opened, "Cobbler")).toBeVisible();
    await expect(offers).toHaveCount(0);
    await opened.close();
  });

  await test.step("a site counts as a bank once its file is imported, and the panel ends an offer too", async () => {
    await download("Unnamed");
    await download("By form");
    await expect(offers).toHaveText([/^card-statement/]);
    const panel = await openPanel(await browser.newPage());
    await drop(
      panel,
      csv("card-statement (1).csv", "Date,Payee,Amount,Account", "2019-05-13,Kiln Pottery,-3.00,Checking"),
    );
    await expect(offers).toHaveCount(0);
    await button(panel, "Import 1 transaction").click();
    await expect(heading(panel, "1 transaction imported")).toBeVisible();

    await expect(async () => {
      await download("Unnamed");
      await expect(offers.first()).toContainText("8841", { timeout: 3000 });
    }).toPass();
  });

  await test.step("never for a site holds until it is taken back", async () => {
    await download("By form");
    await button(popup, "Never for this site").first().click();
    await expect(offers).toHaveCount(0);
    await download("By script");
    await tab.reload();
    await expect(tab.getByText(`Never for ${bank.site}`)).toBeVisible();
    await checkScreen(tab, "set-up-downloads");
    await button(tab, "Offer again").click();
    await expect(button(tab, "Offer again")).toBeHidden();
    await download("By link");
    await expect(offers).toHaveText([/^checking-statement/]);
  });

  await test.step("turning it off forgets the offers", async () => {
    await button(tab, "Turn off").click();
    await expect(button(tab, "Turn on")).toBeVisible();
    await expect(heading(popup, "This looks like a statement")).toBeHidden();
  });
});
