import { loadCredentials } from "../api/credentials";
import { Failure } from "../api/failure";
import { listImports } from "../api/imports";
import { listOffers } from "../downloads/offers";
import { watchDownloads } from "../downloads/watch";
import { type Badge, badgeFor, blankBadge } from "./badge";
import { servePanelCredentials } from "./panel-credentials";

async function currentBadge(): Promise<Badge> {
  const notPaired = blankBadge("Tiffin: not paired");
  try {
    const offers = await listOffers();
    return (await loadCredentials()).key ? badgeFor(await listImports(100), offers.length) : notPaired;
  } catch (error) {
    return Failure.from(error).unpaired ? notPaired : blankBadge("Tiffin: the service is not answering");
  }
}

let lastUpdate = Promise.resolve();

/** Updates run one after another, so that a slow old reply never replaces a newer one. */
function updateBadge(): void {
  lastUpdate = lastUpdate.then(async () => {
    const { text, title, color } = await currentBadge();
    chrome.action.setBadgeText({ text });
    chrome.action.setBadgeBackgroundColor({ color });
    chrome.action.setTitle({ title });
  });
}

// The browser stops this worker after 30 idle seconds, open stream or not. An alarm wakes it.
chrome.alarms.create("badge", { periodInMinutes: 0.5 });
chrome.alarms.onAlarm.addListener(updateBadge);
chrome.runtime.onStartup.addListener(updateBadge);
chrome.runtime.onMessage.addListener((message) => {
  if (message === "tiffin:badge") {
    updateBadge();
  }
});

servePanelCredentials();
watchDownloads(updateBadge);

chrome.runtime.onInstalled.addListener(async ({ reason }) => {
  if (reason === "install" && !(await loadCredentials()).key) {
    await chrome.tabs.create({ url: "index.html" });
  }
});
