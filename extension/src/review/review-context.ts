import { createContext } from "preact";
import { useContext } from "preact/hooks";
import type { Account, Category, Import, Reconciliation, Row, Summary } from "../api/types";
import type { LiveImport } from "./live-import";

export type Review = {
  item: Import;
  live: LiveImport;
  /** Load again when this changes. */
  revision: number;
  summary?: Summary;
  /** One for each account that the rows go to. */
  reconciliations?: Reconciliation[];
  accounts: Account[];
  categories: Category[];
};

export const ReviewContext = createContext<Review | undefined>(undefined);

export function useReview(): Review {
  const review = useContext(ReviewContext);
  if (!review) {
    throw new Error("Only the parts of a ReviewPage have a review.");
  }
  return review;
}

/** Until it is committed, an import can still be read another way. */
export const isPreview = ({ status }: Import) => status === "reading" || status === "needs_input" || status === "ready";

export const hasRows = ({ status, counts }: Import) => counts.total > 0 && status !== "failed";

export const canChangeRows = ({ status }: Import) =>
  status === "needs_input" || status === "ready" || status === "paused" || status === "done";

export const canChange = (item: Import, { status }: Row) =>
  canChangeRows(item) && status !== "sent" && status !== "undone";

/** For amounts that name no currency: that of the import's accounts, if they agree. */
export function usualCurrency({ item, accounts }: Pick<Review, "item" | "accounts">): string | undefined {
  const used = item.accounts.map(({ account }) => accounts.find(({ id }) => id === account)?.currency);
  return new Set(used).size === 1 ? used[0] : undefined;
}
