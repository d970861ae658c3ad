import type { RowQuery } from "../api/imports";
import type { Counts } from "../api/types";

export type Filter = {
  name: string;
  query: Pick<RowQuery, "status" | "uncategorised">;
  count(counts: Counts & { uncategorised: number }): number;
  /** Offered only when it has rows. */
  rare?: boolean;
};

export const allRows: Filter = { name: "All", query: {}, count: ({ total }) => total };

export const filters: Filter[] = [
  allRows,
  { name: "New", query: { status: ["new"] }, count: (counts) => counts.new },
  { name: "Imported", query: { status: ["sent"] }, count: ({ sent }) => sent, rare: true },
  { name: "Duplicates", query: { status: ["duplicate"] }, count: ({ duplicate }) => duplicate },
  { name: "Held", query: { status: ["possible_duplicate"] }, count: ({ possibleDuplicate }) => possibleDuplicate },
  {
    name: "Uncategorised",
    query: { status: ["new", "sent"], uncategorised: true },
    count: ({ uncategorised }) => uncategorised,
  },
  { name: "Problems", query: { status: ["invalid", "failed"] }, count: ({ invalid, failed }) => invalid + failed },
  { name: "Left out", query: { status: ["excluded"] }, count: ({ excluded }) => excluded, rare: true },
];
