import type { Import } from "../api/types";

const needsTheUser = ({ status, counts }: Import) =>
  status === "needs_input" ||
  status === "failed" ||
  status === "paused" ||
  counts.possibleDuplicate + counts.invalid + counts.failed > 0;

const placeOf = ({ accounts: [first] }: Import) => `${first?.accountName ?? ""}\n${first?.from ?? ""}`;

/** The files that need the user come first. The rest are grouped by account, the oldest first. */
export const inDisplayOrder = (imports: Import[]) =>
  [...imports].sort(
    (one, other) =>
      Number(needsTheUser(other)) - Number(needsTheUser(one)) || placeOf(one).localeCompare(placeOf(other)),
  );

/** A ZIP's folders would hide the file's own name in a narrow column. */
export const shortName = ({ fileName }: Import) => fileName.replace(/.*\//, "");
