import type { Counts, Row, RowStatus } from "../api/types";
import type { Tone } from "../format/import-state";

export const statuses: Record<RowStatus, { name: string; tone: Tone; count: keyof Counts }> = {
  sent: { name: "Imported", tone: "good", count: "sent" },
  new: { name: "New", tone: "good", count: "new" },
  possible_duplicate: { name: "Held", tone: "attention", count: "possibleDuplicate" },
  failed: { name: "Refused", tone: "bad", count: "failed" },
  invalid: { name: "Unreadable", tone: "bad", count: "invalid" },
  duplicate: { name: "Duplicate", tone: "plain", count: "duplicate" },
  excluded: { name: "Left out", tone: "plain", count: "excluded" },
  undone: { name: "Undone", tone: "plain", count: "undone" },
};

export const isIncluded = ({ status }: Row) => status === "new" || status === "sent";

export const isComplete = ({ date, amount }: Row) => Boolean(date && amount);
