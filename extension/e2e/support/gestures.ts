import type { Frame, JSHandle, Page } from "@playwright/test";
import { zipSync } from "fflate";
import { lunchMoneyHost } from "./stand-in";
import type { Tiffin } from "./tiffin";

type Screen = Page | Frame;

export const csv = (name: string, ...lines: string[]) => new File([`${lines.join("\r\n")}\r\n`], name);

export const button = (screen: Screen, name: string | RegExp) => screen.getByRole("button", { name, exact: true });

export const heading = (screen: Screen, name: string | RegExp) => screen.getByRole("heading", { name, exact: true });

export const row = (screen: Screen, text: string) => screen.getByRole("row").filter({ hasText: text });

export const lines = (screen: Screen, list: string) => screen.getByRole("list", { name: list }).locator("> li");

/** The item of a named list that has this text. */
export const line = (screen: Screen, list: string, text: string) => lines(screen, list).filter({ hasText: text });

export const badge = (page: Page) => page.evaluate(() => chrome.action.getBadgeText({}));

export async function dragIn(screen: Screen, ...files: File[]): Promise<JSHandle<DataTransfer>> {
  const contents = await Promise.all(
    files.map(async (file) => ({ name: file.name, bytes: [...new Uint8Array(await file.arrayBuffer())] })),
  );
  const dataTransfer = await screen.evaluateHandle((contents) => {
    const transfer = new DataTransfer();
    for (const { name, bytes } of contents) {
      transfer.items.add(new File([new Uint8Array(bytes)], name));
    }
    return transfer;
  }, contents);
  await button(screen, /^(Choose|Add) files$/).waitFor();
  await screen.dispatchEvent("main", "dragenter", { dataTransfer });
  await screen.getByText("Let go to read it").waitFor();
  return dataTransfer;
}

export async function drop(screen: Screen, ...files: File[]): Promise<void> {
  await screen.dispatchEvent("main", "drop", { dataTransfer: await dragIn(screen, ...files) });
}

export async function pair(screen: Screen, tiffin: Tiffin): Promise<void> {
  await screen.getByLabel("Tiffin's address").fill(tiffin.url);
  await screen.getByLabel("Pairing code").fill(await tiffin.newCode());
  await button(screen, "Pair").click();
  await heading(screen, /^(Drop a bank statement|Welcome to Tiffin)$/).waitFor();
}

/** Goes to the transactions page and clicks the extension's button. */
export async function openPanel(page: Page): Promise<Frame> {
  await page.goto(`https://${lunchMoneyHost}/transactions`);
  await button(page, "Import statement").click();
  await page.frameLocator("iframe").getByRole("heading", { level: 1 }).waitFor();
  const [panel] = page.mainFrame().childFrames();
  if (!panel) {
    throw new Error("The panel did not open.");
  }
  return panel;
}

export async function zipOf(...files: File[]): Promise<Buffer> {
  const members = await Promise.all(files.map(async (file) => [file.name, new Uint8Array(await file.arrayBuffer())]));
  return Buffer.from(zipSync(Object.fromEntries(members)));
}
