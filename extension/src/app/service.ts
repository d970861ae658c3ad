import { computed, signal } from "@preact/signals";
import { getConnection } from "../api/budget";
import { loadCredentials } from "../api/credentials";
import { Failure } from "../api/failure";
import { keyEvents } from "../api/http";
import type { Connection } from "../api/types";

type Service =
  | { state: "checking" }
  | { state: "unpaired"; address: string; revoked: boolean }
  | { state: "down"; address: string; failure: Failure }
  | { state: "up"; address: string; connection: Connection };

/** The state of this browser's connection to the Tiffin service. */
export const service = signal<Service>({ state: "checking" });

/** The state of the service's connection to Lunch Money. */
export const connection = computed(() => (service.value.state === "up" ? service.value.connection : undefined));

export async function checkService(): Promise<void> {
  const { address, key } = await loadCredentials();
  try {
    service.value = key
      ? { state: "up", address, connection: await getConnection() }
      : { state: "unpaired", address, revoked: false };
  } catch (error) {
    const failure = Failure.from(error);
    service.value = failure.unpaired
      ? { state: "unpaired", address, revoked: true }
      : { state: "down", address, failure };
  }
}

keyEvents.addEventListener("refused", () => {
  if (service.value.state === "up") {
    service.value = { state: "unpaired", address: service.value.address, revoked: true };
  }
});
