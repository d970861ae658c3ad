import { saveCredentials } from "./credentials";
import { Failure } from "./failure";
import { at, call } from "./http";
import type { Pairing } from "./types";

/** Trades a one-time code for this browser's own key. No earlier key goes to the new address. */
export async function pair(address: string, code: string, name: string): Promise<void> {
  const paired = await call((api) => api.POST("/api/v1/pairings", { body: { code, name } }), { address });
  if (typeof paired?.key !== "string") {
    throw Failure.notTiffin(address);
  }
  await saveCredentials({ address, key: paired.key });
}

export const listPairings = async () => (await call((api) => api.GET("/api/v1/pairings"))).pairings;
export const revokePairing = ({ id }: Pairing) => call((api) => api.DELETE("/api/v1/pairings/{id}", at(id)));
export const makePairingCode = () => call((api) => api.POST("/api/v1/pairing-codes"));
