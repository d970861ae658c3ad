import { saveCredentials } from "./credentials";
import { call, list, send } from "./http";
import type { NewPairing, Pairing, PairingCode } from "./types";

/** Trades a one-time code for this browser's own key. No earlier key goes to the new address. */
export async function pair(address: string, code: string, name: string): Promise<void> {
  const reply = await send("POST", "/pairings", { body: { code, name }, credentials: { address } });
  const { key }: NewPairing = await reply.json();
  await saveCredentials({ address, key });
}

export const listPairings = () => list<Pairing>("/pairings", "pairings");
export const revokePairing = ({ id }: Pairing) => send("DELETE", `/pairings/${id}`);
export const makePairingCode = () => call<PairingCode>("POST", "/pairing-codes");
