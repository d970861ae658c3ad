import { list, send } from "./http";
import type { Import } from "./types";

/** In the order of their upload. */
export const listBundle = (name: string) => list<Import>(`/imports?bundle=${encodeURIComponent(name)}`, "imports");

export const commandBundle = (name: string, command: "commit" | "undo") =>
  send("POST", `/bundles/${encodeURIComponent(name)}/${command}`);
