import { getSummary, listReconciliations } from "../api/imports";
import type { Import, Reconciliation } from "../api/types";
import type { Unsettled } from "../review/largest";
import { useLoaded } from "../ui/use-loaded";
import { withStatus } from "./bundle-state";

export type Findings = {
  transfers: number;
  transfersWithoutCategory: number;
  largest: Unsettled[];
  accounts: Reconciliation[];
};

async function findingsOf({ id }: Import): Promise<[string, Findings]> {
  const [{ transfers, transfersWithoutCategory, largest }, accounts] = await Promise.all([
    getSummary(id),
    listReconciliations(id),
  ]);
  return [
    id,
    { transfers, transfersWithoutCategory, largest: largest.map((each) => ({ ...each, importId: id })), accounts },
  ];
}

/**
 * What the service found in each file, by its id. One file can close another's gap or hold the other leg of its
 * transfer, so all are loaded again whenever one has changed. Outdated findings are never returned.
 */
export function useFindings(imports: Import[], isBusy: boolean) {
  const planned = isBusy ? [] : withStatus(imports, "ready", "done");
  const state = JSON.stringify(planned.map(({ id, status, counts, accounts }) => [id, status, counts, accounts]));
  const loaded = useLoaded(async () => ({ state, byId: new Map(await Promise.all(planned.map(findingsOf))) }), [state]);
  return { ...loaded, value: loaded.value?.state === state ? loaded.value.byId : undefined };
}
