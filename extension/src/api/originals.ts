import { call, send } from "./http";
import type { Original } from "./types";

export const getOriginal = (id: string, line: number) => call<Original>("GET", `/imports/${id}/file/${line}`);

/** The type is set here, so that a frame shows the bytes as a PDF or not at all. */
export async function getPdf(id: string): Promise<Blob> {
  return new Blob([await (await send("GET", `/imports/${id}/file`)).blob()], { type: "application/pdf" });
}
