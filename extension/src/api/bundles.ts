import { call, send } from "./http";
import type { Bundle } from "./types";

export const getBundle = (name: string) => call<Bundle>("GET", `/bundles/${encodeURIComponent(name)}`);

export const commandBundle = (name: string, command: "commit" | "undo") =>
  send("POST", `/bundles/${encodeURIComponent(name)}/${command}`);
