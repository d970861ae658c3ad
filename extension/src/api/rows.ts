import { at, call } from "./http";
import type { components } from "./schema";
import type { RowChange, RowStatus } from "./types";

export type HeldGroup = components["schemas"]["HeldGroup"];
export type RowAction = components["schemas"]["RowAction"];
export type RowFilter = { status?: RowStatus[]; uncategorised?: boolean; search?: string };
type Stretch = { offset: number; limit: number };

const filtered = <Filter extends RowFilter>(id: string, filter: Filter) => ({
  params: { path: { id }, query: { ...filter, status: filter.status?.join() } },
});

export const getRows = (id: string, query: RowFilter & Stretch) =>
  call((api) => api.GET("/api/v1/imports/{id}/rows", filtered(id, query)));

export const listLines = async (id: string, filter: RowFilter) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/rows/lines", filtered(id, filter)))).lines;

export const listHeldGroups = async (id: string) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/held", at(id)))).groups;

export const listLegs = async (id: string, line: number) =>
  (await call((api) => api.GET("/api/v1/imports/{id}/rows/{line}/legs", { params: { path: { id, line } } }))).legs;

export const changeRow = (id: string, line: number, body: RowChange) =>
  call((api) => api.PATCH("/api/v1/imports/{id}/rows/{line}", { params: { path: { id, line } }, body }));

export const changeRows = (id: string, lines: number[], action: RowAction, categoryId?: number) =>
  call((api) => api.PATCH("/api/v1/imports/{id}/selection", { ...at(id), body: { lines, action, categoryId } }));

export const decideHeldRows = (id: string, include: boolean) =>
  call((api) => api.PATCH("/api/v1/imports/{id}/rows", { ...at(id), body: { status: "possible_duplicate", include } }));
