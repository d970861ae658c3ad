import type { ImportChange } from "../api/types";

/** Sends a change of an import, and resolves once the screen shows it. */
export type Change = (change: ImportChange) => Promise<unknown>;
