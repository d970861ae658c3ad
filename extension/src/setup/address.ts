import { Failure } from "../api/failure";

/** Takes what people type or paste: "nas.local:8484", a sign-in link, a path behind a proxy. */
export function parseAddress(typed: string): string {
  const withScheme = typed.includes("://") ? typed : `http://${typed}`;
  const url = URL.canParse(withScheme) ? new URL(withScheme) : undefined;
  if (url?.protocol !== "http:" && url?.protocol !== "https:") {
    throw new Failure(`"${typed}" is not a web address. It should look like http://127.0.0.1:8484.`);
  }
  return url.origin + url.pathname.replace(/\/+$/, "");
}

/** Firefox takes no port in a match pattern. */
export function hostPattern(address: string): string {
  const { protocol, hostname } = new URL(address);
  return `${protocol}//${hostname}/*`;
}

/** Call it before any `await`: browsers only ask the user straight after a click. */
export async function askToReach(address: string): Promise<void> {
  const pattern = hostPattern(address);
  const givenAtInstall = chrome.runtime.getManifest().host_permissions?.includes(pattern);
  if (givenAtInstall) {
    return;
  }
  if (!chrome.permissions) {
    throw new Failure("The browser cannot ask for another host from this panel. Choose Open in a tab, and pair there.");
  }
  if (!(await chrome.permissions.request({ origins: [pattern] }))) {
    throw new Failure(`The browser did not let Tiffin reach ${address}. Try again, and choose Allow.`);
  }
}
