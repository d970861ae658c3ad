// Times each feature over REST, on the command line and on the page. See docs/benchmarks.md.
import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { expect, type Page, test } from "@playwright/test";
import { launchPlain } from "../e2e/support/browser";
import { startEmptyBudget, token } from "../e2e/support/empty-budget";
import { button, csv, drop, heading, line } from "../e2e/support/gestures";
import { jar, javaTool, Tiffin } from "../e2e/support/tiffin";
import type { AccountCoverage, Import, ImportStatus } from "../src/api/types";

type Step = [feature: string, work: () => Promise<unknown>];
type Job = { tiffin: Tiffin; page: Page; file: File; account: string; spoil: () => Promise<unknown> };

const sizes = { "warm-up": 150, "a month": 150, "ten years": 18_000 };
const rowsADay = 5;
const syllables = ["Bar", "Cel", "Dor", "Fin", "Gal", "Hop", "Kin", "Lum", "Mor", "Nes"];
const dayOf = (row: number) => new Date(Date.UTC(2015, 0, 13 + row / rowsADay)).toISOString().slice(0, 10);

/** Purchases at 100 merchants, of which the first is for 50.00. */
function statement(name: string, rows: number): File {
  const lines = Array.from({ length: rows }, (_, row) => {
    const merchant = `${syllables[row % 10]}${syllables[Math.floor(row / 7) % 10]} Market`.toUpperCase();
    return `${dayOf(row)},${merchant} #${1000 + (row % 53)} DENVER CO,-${(50 + ((row * 7919) % 9973) / 100).toFixed(2)}`;
  });
  return csv(`${name}.csv`, "Date,Description,Amount", ...lines);
}

/** The jar with its options and its class archive, as `./tiffin` runs it. */
function installedIn(folder: string): string[] {
  execFileSync("../scripts/install-jar", [jar, folder]);
  return [
    javaTool("java"),
    `@${folder}/java.options`,
    `-XX:SharedArchiveFile=${folder}/classes.jsa`,
    "-jar",
    `${folder}/tiffin.jar`,
  ];
}

/** Playwright's own waits back off to half a second, which would be most of a figure. */
async function until(holds: () => Promise<boolean>) {
  await expect.poll(holds, { intervals: [20] }).toBe(true);
}

function overRest({ tiffin, file, account, spoil }: Job): Step[] {
  let route = "";
  const atRest = (status: ImportStatus) =>
    until(async () => (await tiffin.call<Import>("GET", route)).status === status);
  const differences = async () =>
    (await tiffin.call<{ accounts: AccountCoverage[] }>("GET", "/coverage")).accounts
      .filter(({ accountName }) => accountName === account)
      .flatMap((each) => each.differences);
  return [
    [
      "Preview",
      async () => {
        route = `/imports/${await tiffin.upload(file, { account }, "ready")}`;
      },
    ],
    ["Split", () => tiffin.call("PATCH", `${route}/rows/2`, { parts: [{ amount: "-20" }, { amount: "-30" }] })],
    ["Commit", () => tiffin.call("POST", `${route}/commit`).then(() => atRest("done"))],
    ["Check again", () => spoil().then(() => tiffin.call("POST", "/coverage/check"))],
    [
      "Fix",
      async () => {
        await tiffin.call("POST", `/differences/${(await differences())[0]?.id}/delete`);
        await until(async () => (await differences()).length === 0);
      },
    ],
    ["Home", () => tiffin.call("GET", "/coverage")],
    ["History", () => tiffin.call("GET", "/imports")],
    ["Undo", () => tiffin.call("POST", `${route}/undo`).then(() => atRest("undone"))],
  ];
}

function onCommandLine({ tiffin, account }: Job, saved: string): Step[] {
  const newest = async () => (await tiffin.call<{ imports: Import[] }>("GET", "/imports")).imports[0]?.id ?? "";
  return [
    ["Preview", () => tiffin.command("import", saved, "--account", account, "--dry-run")],
    ["Commit", () => tiffin.command("import", saved, "--account", account, "--yes")],
    ["Check again", () => tiffin.command("accounts", "--check")],
    ["Home", () => tiffin.command("accounts")],
    ["History", () => tiffin.command("history")],
    ["Undo", async () => tiffin.command("undo", await newest())],
  ];
}

function onPage({ page, file, account, spoil }: Job): Step[] {
  const shown = (what: ReturnType<Page["locator"]>) => until(() => what.first().isVisible());
  const link = (name: string) => page.getByRole("link", { name, exact: true });
  const importButton = button(page, /^Import [\d,]+ transactions$/);
  return [
    [
      "Preview",
      async () => {
        await drop(page, file);
        const question = heading(page, "Which account is this?");
        await shown(question.or(importButton));
        if (await question.isVisible()) {
          await page.getByLabel("Account", { exact: true }).selectOption(`${account} · USD`);
        }
        await shown(importButton);
      },
    ],
    [
      "Split",
      async () => {
        await page
          .getByRole("row")
          .nth(1)
          .getByRole("button", { name: /^Barbar/ })
          .click();
        await button(page, "Split").click();
        await page.getByLabel("Amount of part 2").fill("30");
        await button(page, "Save the split").click();
        await shown(page.getByText("Split in 2"));
      },
    ],
    ["Commit", () => importButton.click().then(() => shown(heading(page, /transactions imported$/)))],
    [
      "Home",
      () =>
        link("Accounts")
          .click()
          .then(() => shown(line(page, "Accounts", account))),
    ],
    [
      "Check again",
      async () => {
        await spoil();
        await button(page, "Check again").click();
        await shown(link("See why"));
      },
    ],
    [
      "Fix",
      async () => {
        await link("See why").click();
        await button(page, "Delete it").click();
        await button(page, "Delete 1 transaction").click();
        await shown(page.getByText("Agrees with the bank"));
      },
    ],
    [
      "History",
      () =>
        link("History")
          .click()
          .then(() => shown(link(file.name))),
    ],
    [
      "Undo",
      async () => {
        await link(file.name).click();
        await button(page, "Undo").click();
        await button(page, /^Delete [\d,]+ transactions$/).click();
        await shown(heading(page, /^Undone/));
      },
    ],
  ];
}

for (const way of ["REST", "command line", "page"]) {
  test(way, async () => {
    const budget = await startEmptyBudget();
    const settings = { LUNCHMONEY_TOKEN: token, LUNCHMONEY_REQUESTS_PER_MINUTE: "1000000" };
    const created = await budget.call("POST", "/manual_accounts", { name: "Checking", type: "cash", balance: "0" });
    const folder = mkdtempSync(path.join(tmpdir(), "tiffin-timings-"));
    const tiffin = await Tiffin.start("serve", budget.url, { program: installedIn(folder), settings });
    const browser = await launchPlain();
    const page = await browser.newPage();

    if (way === "page") {
      await page.goto(tiffin.signInLink);
    }

    for (const [size, rows] of Object.entries(sizes)) {
      const file = statement(size, rows);
      const saved = path.join(folder, file.name);
      writeFileSync(saved, await file.text());
      const typed = { date: dayOf(rows / 2), amount: "0.37", manual_account_id: (created as { id: number }).id };
      const spoil = () => budget.call("POST", "/transactions", { transactions: [typed], skip_balance_update: true });
      const job = { tiffin, page, file, account: "Checking", spoil };
      const figures = [];
      if (way === "page") {
        await page.getByRole("link", { name: "Accounts", exact: true }).click();
        await button(page, "Choose files").waitFor();
      }
      for (const [feature, work] of way === "REST"
        ? overRest(job)
        : way === "page"
          ? onPage(job)
          : onCommandLine(job, saved)) {
        const start = performance.now();
        await work();
        figures.push(`${feature} ${((performance.now() - start) / 1000).toFixed(2)} s`);
      }
      process.stdout.write(`${way}, ${size}: ${figures.join("; ")}\n`);
    }

    await browser.close();
    await tiffin.discard();
    budget.stop();
    rmSync(folder, { recursive: true });
  });
}
