import type { RowFilter } from "../api/rows";
import type { Counts } from "../api/types";

export type TabCounts = Counts & { uncategorised: number; onlyInBudget: number };

export type Tab = { name: string; filter: RowFilter; count(counts: TabCounts): number; tone?: "attention" | "bad" };

export const allRows: Tab = { name: "All", filter: {}, count: ({ total }) => total };

export const heldRows: Tab = {
  name: "Held",
  filter: { status: ["possible_duplicate"] },
  count: ({ possibleDuplicate }) => possibleDuplicate,
  tone: "attention",
};

/** Its list is of the budget's transactions, not of the file's rows. */
export const onlyInBudget: Tab = {
  name: "Only in Lunch Money",
  filter: {},
  count: (counts) => counts.onlyInBudget,
  tone: "attention",
};

/** Tabs whose counts load later are last, so that the others do not move. */
export const tabs: Tab[] = [
  allRows,
  { name: "New", filter: { status: ["new"] }, count: (counts) => counts.new },
  { name: "Imported", filter: { status: ["sent"] }, count: ({ sent }) => sent },
  heldRows,
  {
    name: "Problems",
    filter: { status: ["invalid", "failed"] },
    count: ({ invalid, failed }) => invalid + failed,
    tone: "bad",
  },
  { name: "Already there", filter: { status: ["duplicate"] }, count: ({ duplicate }) => duplicate },
  { name: "Left out", filter: { status: ["excluded"] }, count: ({ excluded }) => excluded },
  {
    name: "Uncategorised",
    filter: { status: ["new", "sent"], uncategorised: true },
    count: ({ uncategorised }) => uncategorised,
  },
  onlyInBudget,
];
