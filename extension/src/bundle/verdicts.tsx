import type { Import, Reconciliation } from "../api/types";
import { accountLink, importLink } from "../app/route";
import { describeBalance, describeFit, describeRows, needsALook } from "../format/agreement";
import { Icon } from "../ui/icon";
import { Skeleton } from "../ui/skeleton";
import type { Findings } from "./use-findings";

function VerdictLine({ of, item }: { of: Reconciliation; item: Import }) {
  const isOff = needsALook(of);
  return (
    <li class={isOff ? "attention" : "good"}>
      <span class="mark">
        <Icon name={isOff ? "alert" : "check"} />
      </span>
      <p>
        <strong>{describeRows(of)}</strong> <span class="soft">{describeFit(of)}</span>{" "}
        <span class="soft figures">{describeBalance(of)}</span>
      </p>
      {isOff && <a href={item.status === "done" ? accountLink(of.account) : importLink(item.id)}>See why</a>}
    </li>
  );
}

/** Whether each account agrees with the bank after the import. */
export function Verdicts({ imports, findings }: { imports: Import[]; findings?: Map<string, Findings> }) {
  return (
    <ul class="card verdicts vanishing" aria-label="Verdicts">
      {imports.map(
        (item) =>
          findings
            ?.get(item.id)
            ?.accounts.map((each) => <VerdictLine key={item.id + each.account} of={each} item={item} />) ?? (
            <li key={item.id} class="plain">
              <span class="mark" />
              <Skeleton width="24rem" />
            </li>
          ),
      )}
    </ul>
  );
}
