import { signal } from "@preact/signals";
import { inExtension } from "../api/credentials";
import { Failure } from "../api/failure";
import { pair } from "../api/pairing";
import { getSetup } from "../api/setup";
import { browserName } from "./browser-name";

/** Shown only if the browser has no earlier key that still works. */
export const linkFailure = signal<Failure | undefined>(undefined);

/** Trades the code in a link such as /#code=ABCD-1234, and takes it out of the address bar. */
export async function signInByLink(): Promise<void> {
  const code = new URLSearchParams(location.hash.slice(1)).get("code");
  if (!code || inExtension) {
    return;
  }
  history.replaceState(null, "", "#/");
  try {
    // The app opens such a link each time. Only a browser that the owner has signed in may read the set-up.
    await getSetup().catch(() => pair(location.origin, code, browserName()));
  } catch (error) {
    linkFailure.value = Failure.from(error);
  }
}
