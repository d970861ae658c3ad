// Renders the logo as the PNG files that browsers want. Run it after changing icon.svg.
import { readFileSync } from "node:fs";
import { chromium } from "playwright-core";
import { findChromium, quietFlags } from "./browsers";
import { iconSizes } from "./manifest";

const browser = await chromium.launch({
  executablePath: findChromium(),
  args: [...quietFlags, "--host-resolver-rules=MAP * ~NOTFOUND"],
});
const page = await browser.newPage();
await page.setContent(`<body style="margin: 0">${readFileSync("src/public/assets/icon.svg", "utf8")}`);
for (const size of iconSizes) {
  await page.setViewportSize({ width: size, height: size });
  await page.screenshot({ path: `icons/${size}.png`, omitBackground: true });
}
await browser.close();
