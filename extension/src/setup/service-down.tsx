import { useEffect } from "preact/hooks";
import { inExtension } from "../api/credentials";
import type { Failure } from "../api/failure";
import { checkService, service } from "../app/service";
import { Carrier } from "../ui/carrier";
import { Trouble } from "../ui/notice";
import { useNow } from "../ui/use-now";

export function ServiceDown({ address, failure }: { address: string; failure: Failure }) {
  useEffect(() => void checkService(), [useNow(3000)]);
  return (
    <div class="card welcome stack">
      <Carrier />
      <h1>Tiffin is not answering</h1>
      {failure.status && <Trouble of={{ failure }} />}
      <p>
        Open the Tiffin app, or run <code>tiffin serve</code>. This page looks for it at {address}, and carries on by
        itself.
      </p>
      <p class="soft">Nothing is lost: unfinished imports go on where they stopped.</p>
      {inExtension && (
        <div class="cluster">
          <ChangeAddress address={address} />
        </div>
      )}
    </div>
  );
}

export function ChangeAddress({ address }: { address: string }) {
  const pairAgain = () => {
    service.value = { state: "unpaired", address, revoked: false };
  };
  return (
    <button type="button" onClick={pairAgain}>
      Use another address
    </button>
  );
}
