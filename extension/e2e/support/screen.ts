import path from "node:path";
import { expect, type Frame, type Page } from "@playwright/test";
import axe from "axe-core";

const narrow = { width: 380, height: 800 };

async function seriousViolations(frame: Frame, options: axe.RunOptions = {}): Promise<string[]> {
  if (!(await frame.evaluate("'axe' in window"))) {
    await frame.evaluate(axe.source);
  }
  const { violations } = await frame.evaluate<axe.AxeResults>(`axe.run(${JSON.stringify(options)})`);
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .flatMap(({ help, nodes }) => nodes.map(({ html }) => `${help}: ${html}`));
}

/** With SCREENS set to a folder, every screen that the tests check is also saved there, to be looked at. */
async function keepPicture(frame: Frame, name: string): Promise<void> {
  if (process.env.SCREENS) {
    await frame.evaluate(() => new Promise((drawn) => requestAnimationFrame(() => requestAnimationFrame(drawn))));
    await frame.page().screenshot({ path: path.join(process.env.SCREENS, `${name}.png`) });
  }
}

/** What every screen owes: no serious axe violation in either theme, and no sideways scrolling when narrow. */
export async function checkScreen(where: Page | Frame, name: string): Promise<void> {
  const frame = "mainFrame" in where ? where.mainFrame() : where;
  const page = frame.page();
  const wide = page.viewportSize() ?? narrow;

  expect(await seriousViolations(frame), name).toEqual([]);
  await keepPicture(frame, `${name}-light`);

  await page.emulateMedia({ colorScheme: "dark" });
  expect(await seriousViolations(frame, { runOnly: ["color-contrast"] }), `${name}, dark`).toEqual([]);
  await keepPicture(frame, `${name}-dark`);

  await page.emulateMedia({ colorScheme: "light" });
  await page.setViewportSize(narrow);
  const pageWidth = () => frame.evaluate(() => document.documentElement.scrollWidth);
  await expect.poll(pageWidth, { message: `${name}, narrow` }).toBeLessThanOrEqual(narrow.width);
  await keepPicture(frame, `${name}-narrow`);
  await page.setViewportSize(wide);
  await expect.poll(pageWidth).toBeGreaterThan(narrow.width);
}
