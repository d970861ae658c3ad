import type { Import } from "../api/types";
import { importLink } from "../app/route";
import { describeFit, needsALook } from "../format/agreement";
import { counted } from "../format/words";
import type { Change } from "../review/change";
import { Questions } from "../review/questions";
import { Icon } from "../ui/icon";
import { Notice } from "../ui/notice";
import type { Findings } from "./use-findings";

type Remark = { text: string; isWarning: boolean };

function remarksOn({ accounts, counts, notices, warnings, overlaps }: Import, findings?: Findings): Remark[] {
  const verdicts = (findings?.accounts ?? [])
    .filter(needsALook)
    .map((each) => (accounts.length > 1 ? `${each.accountName}: ` : "") + describeFit(each));
  const unreadable = counts.invalid > 0 ? [`${counted(counts.invalid, "line")} could not be read.`] : [];
  const overlap = overlaps.length > 0 ? [`Overlaps ${overlaps.join(", ")}. Rows in both arrive once.`] : [];
  return [
    ...[...verdicts, ...unreadable].map((text) => ({ text, isWarning: true })),
    ...notices.map((notice) => ({ text: notice, isWarning: warnings.includes(notice) })),
    ...overlap.map((text) => ({ text, isWarning: false })),
  ];
}

type Props = { item: Import; findings?: Findings; change: Change };

/** The notices and questions of a file's own page, repeated here so that they are seen before importing. */
export function Remarks({ item, findings, change }: Props) {
  const { id, status, message } = item;
  const remarks = status === "ready" ? remarksOn(item, findings) : [];
  const openAccounts = item.accounts.filter(({ account, skipped }) => !account && !skipped);
  // The bundle's summary says why files wait or are paused.
  const isSaidElsewhere = status === "paused" || item.progress?.waitingFor || item.questions.length > 0;
  return (
    <div class="remarks stack tight vanishing">
      {message && !isSaidElsewhere && <Notice tone={status === "failed" ? "bad" : "attention"}>{message}</Notice>}
      {remarks.map(({ text, isWarning }) => (
        <p key={text} class={`remark ${isWarning ? "attention" : "plain"}`}>
          <Icon name={isWarning ? "alert" : "info"} />
          {text}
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
