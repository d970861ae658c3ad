import { call, list } from "./http";
import type { components } from "./schema";
import type { Import, OfferedLeg, Row, RowChange, RowStatus } from "./types";

export type HeldGroup = components["schemas"]["HeldGroup"];
export type RowAction = components["schemas"]["RowAction"];
export type RowFilter = { status?: RowStatus[]; uncategorised?: boolean; search?: string };
type Stretch = { offset: number; limit: number };

function queryOf(filter: RowFilter): URLSearchParams {
  const given = Object.entries(filter).filter(([, value]) => value);
  return new URLSearchParams(given.map(([name, value]) => [name, String(value)]));
}

export const getRows = (id: string, query: RowFilter & Stretch) =>
  call<{ rows: Row[]; total: number }>("GET", `/imports/${id}/rows?${queryOf(query)}`);

export const listLines = (id: string, filter: RowFilter) =>
  list<number>(`/imports/${id}/rows/lines?${queryOf(filter)}`, "lines");

export const listHeldGroups = (id: string) => list<HeldGroup>(`/imports/${id}/held`, "groups");

export const changeRow = (id: string, line: number, change: RowChange) =>
  call<Row>("PATCH", `/imports/${id}/rows/${line}`, change);

export const changeRows = (id: string, lines: number[], action: RowAction, categoryId?: number) =>
  call<{ changed: number }>("PATCH", `/imports/${id}/selection`, { lines, action, categoryId });

export const decideHeldRows = (id: string, include: boolean) =>
  call<Import>("PATCH", `/imports/${id}/rows`, { status: "possible_duplicate", include });

export const listLegs = (id: string, line: number) => list<OfferedLeg>(`/imports/${id}/rows/${line}/legs`, "legs");
