import { listPairings, revokePairing } from "../api/pairing";
import { formatMoment } from "../format/time";
import { RemovableList } from "../lists/removable-list";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";
import { PairingCode } from "./pairing-code";

export function PairedBrowsers() {
  // A browser that is paired meanwhile shows up by itself.
  const pairings = useLoaded(listPairings, [useNow(4000)]);
  return (
    <>
      <p class="soft">Type a code into the extension, and it gets a key of its own that you can revoke here.</p>
      <PairingCode />
      <RemovableList
        items={pairings}
        empty="No browser is paired."
        describe={({ name, current, createdAt, lastUsedAt }) => ({
          title: current ? `${name} (this one)` : name,
          detail: lastUsedAt ? `Last used ${formatMoment(lastUsedAt)}` : `Paired ${formatMoment(createdAt)}`,
        })}
        removal={{
          question: "Revoke this browser's key?",
          consequence: "It will need a new code before it can see or import anything.",
          confirm: "Revoke",
        }}
        remove={revokePairing}
      />
    </>
  );
}
