import path from "node:path";
import { expect, type Frame, type Page } from "@playwright/test";
import axe from "axe-core";

const narrow = { width: 380, height: 800 };

async function violations(frame: Frame, options: axe.RunOptions = {}): Promise<string[]> {
  if (!(await frame.evaluate("'axe' in window"))) {
    await frame.evaluate(axe.source);
  }
  const results = await frame.evaluate<axe.AxeResults>(`axe.run(${JSON.stringify(options)})`);
  return results.violations.flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html}`));
}

/** Runs in the browser. An open dialog scrolls by itself, so it is measured too. */
function pixelsTooWide(): number {
  const scrollers = [document.documentElement, ...document.querySelectorAll("dialog[open]")];
  return Math.max(...scrollers.map(({ scrollWidth, clientWidth }) => scrollWidth - clientWidth));
}

/** With SCREENS set to a folder, every screen that the tests check is also saved there in both themes. */
async function keepPictures(frame: Frame, name: string): Promise<void> {
  const folder = process.env.SCREENS;
  if (!folder) {
    return;
  }
  const page = frame.page();
  const fullPage = (await frame.locator("dialog[open]").count()) === 0;
  for (const colorScheme of ["dark", "light"] as const) {
    await page.emulateMedia({ colorScheme });
    await frame.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    await page.screenshot({ path: path.join(folder, `${name}-${colorScheme}.png`), fullPage });
  }
}

/** Checks that axe finds nothing in either theme, and that nothing scrolls sideways at 380 pixels. */
export async function checkScreen(where: Page | Frame, name: string): Promise<void> {
  const frame = "mainFrame" in where ? where.mainFrame() : where;
  const page = frame.page();
  const wide = page.viewportSize() ?? narrow;
  const frameWidth = () => frame.evaluate(() => innerWidth);

  expect.soft(await violations(frame), name).toEqual([]);
  await page.emulateMedia({ colorScheme: "dark" });
  expect.soft(await violations(frame, { runOnly: ["color-contrast"] }), `${name}, dark`).toEqual([]);
  await page.emulateMedia({ colorScheme: "light" });
  await keepPictures(frame, `${name}-wide`);

  await page.setViewportSize(narrow);
  await expect.poll(frameWidth).toBeLessThanOrEqual(narrow.width);
  expect.soft(await frame.evaluate(pixelsTooWide), `${name}, narrow`).toBe(0);
  await keepPictures(frame, `${name}-narrow`);
  await page.setViewportSize(wide);
  await expect.poll(frameWidth).toBeGreaterThan(narrow.width);
}
