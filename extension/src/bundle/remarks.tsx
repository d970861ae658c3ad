import type { Import } from "../api/types";
import { importLink } from "../app/route";
import { counted } from "../format/words";
import type { Change } from "../review/change";
import { Questions } from "../review/questions";
import { needsALook } from "../review/verdict";
import { Icon } from "../ui/icon";
import { Notice } from "../ui/notice";
import type { Findings } from "./use-findings";

/** The warnings and questions of a file's own page, repeated here so that they are seen before importing. */
export function Remarks({ item, findings, change }: { item: Import; findings?: Findings; change: Change }) {
  const { id, status, message, counts } = item;
  const verdicts = findings?.accounts.filter(needsALook).map(({ verdict }) => verdict) ?? [];
  const unreadable = counts.invalid > 0 ? [`${counted(counts.invalid, "line")} could not be read.`] : [];
  const warnings = status === "ready" ? [...verdicts, ...unreadable, ...item.notices] : [];
  const openAccounts = item.accounts.filter(({ account, skipped }) => !account && !skipped);
  return (
    <div class="remarks stack tight vanishing">
      {message && item.questions.length === 0 && !item.progress?.waitingFor && (
        <Notice tone={status === "failed" ? "bad" : "attention"}>{message}</Notice>
      )}
      {warnings.map((warning) => (
        <p key={warning} class="warning attention">
          <Icon name="alert" />
          {warning}
        </p>
      ))}
      {status === "needs_input" && openAccounts.length > 1 && (
        <small>
          <a href={importLink(id)}>Open this file</a> to settle its accounts in one step.
        </small>
      )}
      <Questions item={item} change={change} />
    </div>
  );
}
