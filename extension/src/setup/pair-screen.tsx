import { inExtension } from "../api/credentials";
import { pair } from "../api/pairing";
import { checkService } from "../app/service";
import { refreshBadge } from "../background/messages";
import { Carrier } from "../ui/carrier";
import { type Fields, Form } from "../ui/form";
import { Notice, Trouble } from "../ui/notice";
import { askToReach, parseAddress } from "./address";
import { browserName } from "./browser-name";
import { linkFailure } from "./sign-in-link";
import "./setup.css";

async function pairThisBrowser(fields: Fields) {
  linkFailure.value = undefined;
  const address = inExtension ? parseAddress(fields("address")) : location.origin;
  if (inExtension) {
    await askToReach(address);
  }
  await pair(address, fields("code"), browserName());
  await checkService();
  refreshBadge();
}

export function PairScreen({ address, revoked }: { address: string; revoked: boolean }) {
  return (
    <div class="card welcome stack">
      <Carrier />
      <h1>Pair this browser</h1>
      <Trouble of={{ failure: linkFailure.value }} />
      {revoked && !linkFailure.value && (
        <Notice tone="attention">Tiffin no longer knows this browser's key. Pair it again.</Notice>
      )}
      <p class="soft">
        Get a one-time code under Set-up on Tiffin's page, in a browser that is signed in. Or run{" "}
        <code>tiffin pair</code> in a terminal.
      </p>
      <Form submit="Pair" onSubmit={pairThisBrowser}>
        <label class="field">
          Pairing code
          <input
            name="code"
            class="pairing-code"
            placeholder="XXXX-XXXX"
            required
            autocomplete="off"
            spellcheck={false}
          />
        </label>
        {inExtension && (
          <label class="field">
            Tiffin's address
            <input name="address" defaultValue={address} required spellcheck={false} />
            <small>Change it only if Tiffin runs on another port or on a home server.</small>
          </label>
        )}
      </Form>
    </div>
  );
}
