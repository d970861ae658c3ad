import { type BrowserContext, test as base, expect } from "@playwright/test";
import { startBank } from "./bank";
import { launchPlain, launchWithExtension } from "./browser";
import { startStandIn } from "./stand-in";
import { Tiffin } from "./tiffin";

type EachTest = {
  ownDemo: Tiffin;
  extension: Awaited<ReturnType<typeof launchWithExtension>>;
  bank: Awaited<ReturnType<typeof startBank>>;
};
type Shared = { demo: Tiffin; standInPort: number; plainBrowser: BrowserContext };

/** Collects what no test should cause: an uncaught error, a script's alert, a breach of the security policy. */
function watchForFaults(browser: BrowserContext): string[] {
  const faults: string[] = [];
  browser.on("weberror", (error) => faults.push(error.error().message));
  browser.on("dialog", (dialog) => faults.push(`alert: ${dialog.message()}`) && dialog.dismiss());
  browser.on("console", (line) => line.text().includes("Content Security Policy") && faults.push(line.text()));
  return faults;
}

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
async function withDemo({}, use: (demo: Tiffin) => Promise<void>) {
  const demo = await Tiffin.start("demo");
  await use(demo);
  await demo.discard();
}

export const test = base.extend<EachTest, Shared>({
  demo: [withDemo, { scope: "worker" }],

  /** For a test that would spoil the shared demo, by using up its quota or filling its lists. */
  ownDemo: withDemo,

  standInPort: [
    // biome-ignore lint/correctness/noEmptyPattern: as above
    async ({}, use) => {
      const standIn = await startStandIn();
      await use(standIn.port);
      standIn.stop();
    },
    { scope: "worker" },
  ],

  plainBrowser: [
    async ({ demo }, use) => {
      const browser = await launchPlain();
      const page = await browser.newPage();
      await page.goto(demo.signInLink);
      await page.getByRole("heading", { name: "Drop a bank statement" }).waitFor();
      await page.close();
      await use(browser);
      await browser.close();
    },
    { scope: "worker" },
  ],

  /** A tab in a browser with no extension, signed in to the demo. */
  page: async ({ plainBrowser }, use) => {
    const faults = watchForFaults(plainBrowser);
    const page = await plainBrowser.newPage();
    await use(page);
    await page.close();
    expect(faults).toEqual([]);
  },

  // biome-ignore lint/correctness/noEmptyPattern: as above
  bank: async ({}, use) => {
    const bank = await startBank();
    await use(bank);
    bank.stop();
  },

  /** A browser in which the extension has just been installed. */
  extension: async ({ standInPort }, use) => {
    const extension = await launchWithExtension(standInPort);
    const faults = watchForFaults(extension.browser);
    await use(extension);
    await extension.browser.close();
    expect(faults).toEqual([]);
  },
});
