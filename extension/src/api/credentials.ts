import { get, set } from "idb-keyval";

export type Credentials = { address: string; key?: string };

export const inExtension = location.protocol.endsWith("-extension:");

const unpaired: Credentials = { address: inExtension ? "http://127.0.0.1:8484" : location.origin };

// IndexedDB belongs to our own origin. chrome.storage.local would be open to the content script.
export async function loadCredentials(): Promise<Credentials> {
  return (await get<Credentials>("credentials")) ?? unpaired;
}

export async function saveCredentials(credentials: Credentials): Promise<void> {
  await set("credentials", credentials);
}
