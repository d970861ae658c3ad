import { call, list, send } from "./http";
import type {
  Comparison,
  FileLabel,
  Import,
  ImportChange,
  MissedBill,
  Reconciliation,
  Skipped,
  Summary,
} from "./types";

export type Command = "commit" | "pause" | "resume" | "cancel" | "undo";

/** The file is uploaded as bytes: reading it as text here would ruin legacy encodings. */
export function uploadStatement(file: File, bundle?: string) {
  const form = new FormData();
  if (bundle) {
    form.set("bundle", bundle);
  }
  form.set("file", file);
  return call<Import>("POST", "/imports", form);
}

export const listImports = (limit: number, offset = 0) =>
  list<Import>(`/imports?limit=${limit}&offset=${offset}`, "imports");
export const changeImport = (id: string, change: ImportChange) => call<Import>("PATCH", `/imports/${id}`, change);
export const planAgain = (id: string) => changeImport(id, {});
export const commandImport = (id: string, command: Command) => call<Import>("POST", `/imports/${id}/${command}`);
export const deleteImport = (id: string) => send("DELETE", `/imports/${id}`);

export const getSummary = (id: string) => call<Summary>("GET", `/imports/${id}/summary`);
export const getReport = async (id: string) => (await send("GET", `/imports/${id}/report`)).blob();
export const listReconciliations = (id: string) => list<Reconciliation>(`/imports/${id}/reconciliation`, "accounts");
export const listSkipped = (id: string) => list<Skipped>(`/imports/${id}/skipped`, "skipped");
export const listMissedBills = (id: string) => list<MissedBill>(`/imports/${id}/recurring`, "missing");
export const listFileLabels = (id: string) => list<FileLabel>(`/imports/${id}/labels`, "labels");
export const getComparison = (id: string) => call<Comparison>("GET", `/imports/${id}/comparison`);
