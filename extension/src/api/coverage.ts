import { call, list } from "./http";
import type { AccountCoverage, Difference, Fix } from "./types";

export const listCoverage = () => list<AccountCoverage>("/coverage", "accounts");
export const checkAgain = () => call("POST", "/coverage/check");
export const fixDifferences = (differences: Difference[], fix: Fix) =>
  call("POST", "/differences", { ids: differences.map(({ id }) => id), fix });
export const setBalance = (account: string, amount: string) => call("PUT", `/coverage/${account}/balance`, { amount });
