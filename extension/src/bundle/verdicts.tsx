import type { Import, Reconciliation } from "../api/types";
import { importLink } from "../app/route";
import { needsALook, Verdict } from "../review/verdict";
import { Icon } from "../ui/icon";
import { Skeleton } from "../ui/skeleton";
import type { Findings } from "./use-findings";

function VerdictLine({ of, importId }: { of: Reconciliation; importId: string }) {
  const isOff = needsALook(of);
  return (
    <li class={isOff ? "attention" : "good"}>
      <span class="mark">
        <Icon name={isOff ? "alert" : "check"} />
      </span>
      <p>
        <Verdict sentence={of.verdict} />
      </p>
      {isOff && <a href={importLink(importId)}>See why</a>}
    </li>
  );
}

/** Whether each account agrees with the bank after the import. */
export function Verdicts({ imports, findings }: { imports: Import[]; findings?: Map<string, Findings> }) {
  return (
    <ul class="card verdicts vanishing" aria-label="Verdicts">
      {imports.map(
        ({ id }) =>
          findings
            ?.get(id)
            ?.accounts.map((each) => <VerdictLine key={id + each.account} of={each} importId={id} />) ?? (
            <li key={id} class="plain">
              <span class="mark" />
              <Skeleton width="24rem" />
            </li>
          ),
      )}
    </ul>
  );
}
