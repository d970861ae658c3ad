import { type Credentials, inExtension } from "../api/credentials";
import type { Uploaded } from "../downloads/offers";

/** What a page of the extension asks of the background worker, which has the storage that the panel may lack. */
export type WorkerRequest = { uploaded?: Uploaded; credentials?: { save?: Credentials } };

/** The worker then brings the badge up to date. If it misses the message, its next alarm does that. */
export async function tellWorker(request: WorkerRequest): Promise<void> {
  if (inExtension) {
    await chrome.runtime.sendMessage(request).catch(() => undefined);
  }
}

export const refreshBadge = () => void tellWorker({});
