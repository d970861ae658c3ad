import { at, call } from "./http";
import type { ImportChange } from "./types";

export type Command = "commit" | "pause" | "resume" | "cancel" | "undo";

/** The file is uploaded as bytes: reading it as text here would ruin legacy encodings. */
export function uploadStatement(file: File, bundle?: string) {
  const form = new FormData();
  if (bundle) {
    form.set("bundle", bundle);
  }
  form.set("file", file);
  return call((api) => api.POST("/api/v1/imports", { body: { file: file.name, bundle }, bodySerializer: () => form }));
}

export const listImports = async (limit: number, offset = 0) =>
  (await call((api) => api.GET("/api/v1/imports", { params: { query: { limit, offset } } }))).imports;
export const changeImport = (id: string, body: ImportChange) =>
  call((api) => api.PATCH("/api/v1/imports/{id}", { ...at(id), body }));
export const planAgain = (id: string) => changeImport(id, {});
export const commandImport = (id: string, command: Command) =>
  call((api) => api.POST(`/api/v1/imports/{id}/${command}`, at(id)));
export const deleteImport = (id: string) => call((api) => api.DELETE("/api/v1/imports/{id}", at(id)));

export const getSummary = (id: string) => call((api) => api.GET("/api/v1/imports/{id}/summary", at(id)));
export const getComparison = (id: string) => call((api) => api.GET("/api/v1/imports/{id}/comparison", at(id)));
export const getReport = (id: string) =>
  call((api) => api.GET("/api/v1/imports/{id}/report", { ...at(id), parseAs: "blob" }));
export const listReconciliations = async (id: string) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/reconciliation", at(id)))).accounts;
export const listSkipped = async (id: string) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/skipped", at(id)))).skipped;
export const listMissedBills = async (id: string) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/recurring", at(id)))).missing;
export const listFileLabels = async (id: string) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/labels", at(id)))).labels;
