import { type CredentialsRequest, loadCredentials, saveCredentials } from "../api/credentials";

async function answer({ save }: CredentialsRequest["credentials"]) {
  if (save) {
    await saveCredentials(save);
  }
  return loadCredentials();
}

/** Loads and saves the credentials for the panel, which may have no storage of its own. */
export function servePanelCredentials(): void {
  chrome.runtime.onMessage.addListener((message: Partial<CredentialsRequest>, sender, reply) => {
    // The content script can send messages too, but the browser marks them with the page's origin.
    if (!message.credentials || sender.origin !== location.origin) {
      return false;
    }
    answer(message.credentials).then(reply);
    return true;
  });
}
