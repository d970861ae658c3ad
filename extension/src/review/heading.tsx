import type { Import } from "../api/types";
import { bundleLink, navigate } from "../app/route";
import { describeRows } from "../format/agreement";
import { counted } from "../format/words";
import { DeleteImport } from "../lists/delete-import";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { Destination } from "./accounts";
import { BalanceChoice } from "./balance-choice";
import { FileLabels } from "./file-labels";
import { ImportButton } from "./import-button";
import { isPreview, useReview } from "./review-context";
import { describeOptions, SendOptions } from "./send-options";
import { Standing } from "./standing";
import "./heading.css";

/** The headline for several accounts, and for one account while its verdict is loading. */
function countNewRows({ counts, accounts }: Import): string {
  const names = [...new Set(accounts.flatMap(({ accountName }) => accountName ?? []))];
  const rows = counts.new === 0 ? "Nothing new" : counted(counts.new, "new row");
  return `${rows} for ${names.length === 1 ? names[0] : counted(names.length, "account")}.`;
}

function Headline() {
  const { item, reconciliations = [] } = useReview();
  const [only, ...others] = reconciliations;
  const asked = item.questions.length;
  if (item.status === "needs_input") {
    return <h1>{asked > 1 ? `${asked} questions` : "One question"} before you import.</h1>;
  }
  if (item.accounts.every(({ account }) => !account)) {
    return <h1>{item.status === "reading" ? "Reading the file again…" : "Nothing to import."}</h1>;
  }
  return (
    <h1>
      {only && others.length === 0 ? describeRows(only) : countNewRows(item)} <Standing />
    </h1>
  );
}

/** Why the rows go where they go, and what else the import will do. */
function PreviewFacts() {
  const { item } = useReview();
  const [only, ...others] = item.accounts;
  const reason = others.length === 0 && only?.account && only.reason;
  return (
    <>
      {reason && <small class="reason">{reason}</small>}
      {describeOptions(item.options).map((option) => (
        <span key={option} class="pill plain">
          {option}
        </span>
      ))}
      <FileLabels />
      <BalanceChoice />
    </>
  );
}

/** A preview's heading is its verdict. After the commit it is the file's name, with the outcome below. */
export function Heading() {
  const { item } = useReview();
  const commit = useAction();
  const hasVerdict = isPreview(item) && item.counts.total > 0;
  const back = item.bundle ? bundleLink(item.bundle) : "#/";
  return (
    <div class="review-heading">
      <div class="title">
        <small class="file vanishing">
          {item.bundle && <a href={back}>All files</a>}
          {hasVerdict && <Icon name="file" />}
          {hasVerdict && <span class="clip">{item.fileName}</span>}
        </small>
        {hasVerdict ? <Headline /> : <h1>{item.fileName}</h1>}
      </div>
      <div class="tools">
        <DeleteImport item={item} onDeleted={() => navigate(back)} />
        {hasVerdict && <SendOptions />}
        <ImportButton action={commit} />
      </div>
      <div class="facts vanishing">
        <Destination />
        {hasVerdict && <PreviewFacts />}
      </div>
      <Trouble of={commit} />
    </div>
  );
}
