import { get, set } from "idb-keyval";
import type { WorkerRequest } from "../background/messages";

export type Credentials = { address: string; key?: string };

export const inExtension = location.protocol.endsWith("-extension:");

const unpaired: Credentials = { address: inExtension ? "http://127.0.0.1:8484" : location.origin };

// A browser that blocks third-party cookies denies a frame its storage, even an extension's frame.
const isFramed = typeof parent !== "undefined" && parent !== window;

const askWorker = (save?: Credentials) =>
  chrome.runtime.sendMessage<WorkerRequest, Credentials>({ credentials: { save } });

// IndexedDB belongs to our own origin. chrome.storage.local would be open to the content script.
export async function loadCredentials(): Promise<Credentials> {
  return (await (isFramed ? askWorker() : get<Credentials>("credentials"))) ?? unpaired;
}

export async function saveCredentials(credentials: Credentials): Promise<void> {
  await (isFramed ? askWorker(credentials) : set("credentials", credentials));
}
