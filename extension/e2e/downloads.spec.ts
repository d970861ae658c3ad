import { rmSync } from "node:fs";
import { expect } from "@playwright/test";
import type { Import } from "../src/api/types";
import { downloadAsUsual } from "./support/browser";
import { test } from "./support/fixtures";
import { badge, button, heading, pair, row } from "./support/gestures";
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
    return imports.map(({ fileName }) => fileName).filter((name) => name.endsWith("-march.csv"));
  }
  const offers = popup.getByRole("region", { name: "Downloads" }).getByRole("listitem");

  await test.step("it is off until the user turns it on", async () => {
    expect(await tab.evaluate(() => typeof chrome.downloads)).toBe("undefined");
    await tab.getByRole("link", { name: "Set-up" }).click();
    await button(tab, "Turn on").click();
    await expect(button(tab, "Turn off")).toBeVisible();
  });

  await test.step("downloads by GET, POST and blob are offered, and a leaflet is not", async () => {
    for (const name of ["Leaflet", "By link", "By form", "By script"]) {
      await download(name);
    }
    await expect.poll(() => badge(tab)).toBe("+3");
    await popup.goto(`${origin}/popup.html`);
    await expect(offers).toContainText(["checking-march.csv", "card-march.csv", "savings #1-march.csv"]);
    await expect(offers.filter({ hasText: bank.site })).toHaveCount(3);
    await checkScreen(popup, "popup-downloads");
    expect(await uploaded()).toEqual([]);
  });

  await test.step("one click imports them, without asking the bank again", async () => {
    const opened = await acceptInPopup("Import 3 downloads");
    await expect.poll(uploaded).toHaveLength(3);
    await opened.getByRole("link", { name: "card-march.csv" }).click();
    await expect(row(opened, "Formby Shoes")).toBeVisible();
    await expect(offers).toHaveCount(0);
    expect(bank.served).toEqual(["GET /leaflet.pdf", "GET /checking-march.csv", "POST /card-march.csv"]);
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
    await (await picker).setFiles({ name: "checking-march (1).csv", mimeType: "text/csv", buffer });
    await expect(row(opened, "Cobbler")).toBeVisible();
    await expect(offers).toHaveCount(0);
    await opened.close();
  });

  await test.step("never for a site holds until it is taken back", async () => {
    await download("By form");
    await button(popup, "Never for this site").click();
    await expect(offers).toHaveCount(0);
    await download("By script");
    await tab.reload();
    await expect(tab.getByText(`Never for ${bank.site}`)).toBeVisible();
    await checkScreen(tab, "set-up-downloads");
    await button(tab, "Offer again").click();
    await expect(button(tab, "Offer again")).toBeHidden();
    await download("By link");
    await expect(offers).toHaveText([/^checking-march/]);
  });

  await test.step("turning it off forgets the offers", async () => {
    await button(tab, "Turn off").click();
    await expect(button(tab, "Turn on")).toBeVisible();
    await expect(heading(popup, "This looks like a statement")).toBeHidden();
  });
});
