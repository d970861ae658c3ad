import { call, list, send } from "./http";
import type { FileLabel, Import, ImportChange, MissedBill, Row, RowChange, RowStatus, Skipped, Summary } from "./types";

export type Command = "commit" | "pause" | "resume" | "cancel" | "undo";
export type RowQuery = {
  status?: RowStatus[];
  uncategorised?: boolean;
  search?: string;
  offset?: number;
  limit: number;
};

/** The file goes up as it is: reading it as text here would ruin legacy encodings. */
export function uploadStatement(file: File) {
  const form = new FormData();
  form.set("file", file);
  return call<Import>("POST", "/imports", form);
}

export const listImports = (limit: number, offset = 0) =>
  list<Import>(`/imports?limit=${limit}&offset=${offset}`, "imports");
export const changeImport = (id: string, change: ImportChange) => call<Import>("PATCH", `/imports/${id}`, change);
export const planAgain = (id: string) => changeImport(id, {});
export const commandImport = (id: string, command: Command) => call<Import>("POST", `/imports/${id}/${command}`);
export const deleteImport = (id: string) => send("DELETE", `/imports/${id}`);

/** A preview follows the rules as they were when it was made. */
export async function planPreviewsAgain(): Promise<void> {
  const waiting = (await listImports(1000)).filter(({ status }) => status === "ready" || status === "needs_input");
  await Promise.all(waiting.map(({ id }) => planAgain(id)));
}

export const getSummary = (id: string) => call<Summary>("GET", `/imports/${id}/summary`);
export const getReport = async (id: string) => (await send("GET", `/imports/${id}/report`)).blob();
export const listSkipped = (id: string) => list<Skipped>(`/imports/${id}/skipped`, "skipped");
export const listMissedBills = (id: string) => list<MissedBill>(`/imports/${id}/recurring`, "missing");
export const listFileLabels = (id: string) => list<FileLabel>(`/imports/${id}/labels`, "labels");

export function getRows(id: string, query: RowQuery) {
  const given = Object.entries(query).filter(([, value]) => value);
  const parameters = new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
  return call<{ rows: Row[]; total: number }>("GET", `/imports/${id}/rows?${parameters}`);
}

export const changeRow = (id: string, line: number, change: RowChange) =>
  call<Row>("PATCH", `/imports/${id}/rows/${line}`, change);

export const decideRows = (id: string, status: RowStatus, include: boolean) =>
  call<Import>("PATCH", `/imports/${id}/rows`, { status, include });
