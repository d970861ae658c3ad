import { useState } from "preact/hooks";
import { makePairingCode } from "../api/pairing";
import type { PairingCode as Code } from "../api/types";
import { formatCountdown, secondsUntil } from "../format/time";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useNow } from "../ui/use-now";

function OpenCode({ code, expiresAt }: Code) {
  const secondsLeft = secondsUntil(expiresAt, useNow());
  return secondsLeft > 0 ? (
    <div class="cluster">
      <output class="pairing-code">{code}</output>
      <small class="figures">Works once, and expires in {formatCountdown(secondsLeft)}.</small>
    </div>
  ) : (
    <small>The code has expired.</small>
  );
}

export function PairingCode() {
  const [made, setMade] = useState<Code>();
  const action = useAction();
  return (
    <>
      <div class="cluster">
        <button type="button" onClick={() => action.run(async () => setMade(await makePairingCode()))}>
          {made ? "Make another code" : "Make a pairing code"}
        </button>
        {made && <OpenCode key={made.code} {...made} />}
      </div>
      <Trouble of={action} />
    </>
  );
}
