import { at, call } from "./http";

export const getOriginal = (id: string, line: number) =>
  call((api) => api.GET("/api/v1/imports/{id}/file/{line}", { params: { path: { id, line } } }));

/** The type is set here, so that a frame shows the bytes as a PDF or not at all. */
export async function getPdf(id: string): Promise<Blob> {
  const bytes = await call((api) => api.GET("/api/v1/imports/{id}/file", { ...at(id), parseAs: "blob" }));
  return new Blob([bytes], { type: "application/pdf" });
}
