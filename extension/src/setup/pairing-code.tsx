import { useState } from "preact/hooks";
import { makePairingCode } from "../api/pairing";
import type { PairingCode as Code } from "../api/types";
import { formatCountdown, secondsUntil } from "../format/time";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useNow } from "../ui/use-now";

export function PairingCode() {
  const [made, setMade] = useState<Code>();
  const action = useAction();
  const now = useNow();
  const secondsLeft = made ? secondsUntil(made.expiresAt, now) : 0;

  return (
    <>
      <div class="cluster">
        {secondsLeft > 0 && <output class="pairing-code">{made?.code}</output>}
        <button type="button" onClick={() => action.run(async () => setMade(await makePairingCode()))}>
          {made ? "Make another code" : "Make a pairing code"}
        </button>
        {made && (
          <small class="figures">
            {secondsLeft > 0 ? `Works once, for another ${formatCountdown(secondsLeft)}.` : "The code has expired."}
          </small>
        )}
      </div>
      <Trouble of={action} />
    </>
  );
}
