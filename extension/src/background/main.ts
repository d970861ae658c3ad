import { listNeeds } from "../api/coverage";
import { loadCredentials, saveCredentials } from "../api/credentials";
import { Failure } from "../api/failure";
import { listImports } from "../api/imports";
import type { TabRequest } from "../content/messages";
import { listOffers, noteUploaded, rememberBanks } from "../downloads/offers";
import { watchDownloads } from "../downloads/watch";
import { type Badge, badgeFor, blankBadge, troubleBadge } from "./badge";
import type { WorkerRequest } from "./messages";

async function currentBadge(): Promise<Badge> {
  try {
    if (!(await loadCredentials()).key) {
      return blankBadge("Tiffin: not paired");
    }
    const [imports, needs] = await Promise.all([listImports(100), listNeeds()]);
    await rememberBanks(imports);
    return badgeFor(imports, needs, (await listOffers()).length);
  } catch (error) {
    return troubleBadge(
      `Tiffin: ${Failure.from(error).unpaired ? "this browser's key was revoked" : "the service is not answering"}`,
    );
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

async function answer({ uploaded, credentials }: WorkerRequest) {
  if (credentials) {
    await (credentials.save && saveCredentials(credentials.save));
    return loadCredentials();
  }
  await (uploaded && noteUploaded(uploaded));
  return updateBadge();
}

chrome.runtime.onMessage.addListener((message: WorkerRequest | TabRequest, sender, reply) => {
  if (message === "tiffin:tab") {
    chrome.tabs.create({ url: "index.html" });
    return false;
  }
  // The content script can send messages too, but the browser marks them with the page's origin.
  if (sender.origin !== location.origin) {
    return false;
  }
  answer(message).then(reply);
  return true;
});

watchDownloads(updateBadge);

chrome.runtime.onInstalled.addListener(async ({ reason }) => {
  if (reason === "install" && !(await loadCredentials()).key) {
    await chrome.tabs.create({ url: "index.html" });
  }
});
