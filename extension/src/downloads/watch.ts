import { loadCredentials } from "../api/credentials";
import { addOffer, forgetDownloads, loadSiteChoices } from "./offers";
import { fileNameOf, looksLikeStatement, siteOf } from "./recognise";

/** Tiffin's reports and Lunch Money's exports are CSV files too, and must not be offered. */
async function isFromOurSide(url: string, site = ""): Promise<boolean> {
  const service = new URL((await loadCredentials()).address).host;
  return url.startsWith(`blob:${location.origin}`) || site === service || site.endsWith(".lunchmoney.app");
}

async function consider(id: number): Promise<void> {
  const [download] = await chrome.downloads.search({ id });
  if (!download || download.incognito) {
    return;
  }
  const site = siteOf(download);
  const choice = site && (await loadSiteChoices())[site];
  const isWanted = choice !== "never" && looksLikeStatement(download, choice === "bank");
  if (isWanted && !(await isFromOurSide(download.url, site))) {
    await addOffer({ path: download.filename, name: fileNameOf(download), site, endedAt: Date.now() });
  }
}

/** Notes each finished download that looks like a statement, for as long as the user allows it. */
export function watchDownloads(onChange: () => void): void {
  function onDownload({ id, state }: chrome.downloads.DownloadDelta) {
    if (state?.current === "complete") {
      consider(id).then(onChange);
    }
  }
  // The API is absent until its permission is given. A listener that is added twice is still called once.
  const listen = () => chrome.downloads?.onChanged.addListener(onDownload);
  listen();
  chrome.permissions.onAdded.addListener(listen);
  chrome.permissions.onRemoved.addListener(({ permissions }) => {
    if (permissions?.includes("downloads")) {
      forgetDownloads().then(onChange);
    }
  });
}
