import type { Row, RowStatus } from "../api/types";
import type { Tone } from "../format/import-state";

export const statuses: Record<RowStatus, { name: string; tone: Tone }> = {
  sent: { name: "Imported", tone: "good" },
  new: { name: "New", tone: "good" },
  possible_duplicate: { name: "Held", tone: "attention" },
  failed: { name: "Refused", tone: "bad" },
  invalid: { name: "Unreadable", tone: "bad" },
  duplicate: { name: "Already there", tone: "plain" },
  excluded: { name: "Left out", tone: "plain" },
  undone: { name: "Undone", tone: "plain" },
};

export const replacing = { name: "Replaces", tone: "good" };

export const isIncluded = ({ status }: Row) => status === "new" || status === "sent";

/** Only then does its category, or its text, reach the budget. */
export const mayBeSent = ({ status, replaces }: Row) => status !== "duplicate" && status !== "excluded" && !replaces;

export const isComplete = ({ date, amount }: Row) => Boolean(date && amount);
