import type { Import } from "../api/types";
import { navigate } from "../app/route";
import { counted } from "../format/words";
import { DeleteImport } from "../lists/delete-import";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { Destination } from "./accounts";
import { FileLabels } from "./file-labels";
import { ImportButton } from "./import-button";
import { isPreview, useReview } from "./review-context";
import { SendOptions } from "./send-options";
import { Verdict } from "./verdict";
import "./heading.css";

function whatIsAsked({ questions }: Import): string {
  return `${questions.length > 1 ? `${questions.length} questions` : "One question"} before this can be imported.`;
}

function Headline() {
  const { item } = useReview();
  if (item.status === "needs_input") {
    return <>{whatIsAsked(item)}</>;
  }
  const [first, ...others] = item.accounts;
  const into = others.length > 0 ? counted(item.accounts.length, "account") : first?.accountName;
  return <Verdict sentence={`${counted(item.counts.new, "new row")} for ${into ?? "this account"}.`} />;
}

/** A preview leads with its verdict. Later the outcome does, under the file's name. */
export function Heading() {
  const { item } = useReview();
  const commit = useAction();
  const hasVerdict = isPreview(item) && item.counts.total > 0;
  return (
    <div class="review-heading">
      <div class="title">
        {hasVerdict && (
          <small class="file">
            <Icon name="file" />
            <span class="clip">{item.fileName}</span>
          </small>
        )}
        <h1>{hasVerdict ? <Headline /> : item.fileName}</h1>
      </div>
      <div class="tools">
        <DeleteImport item={item} onDeleted={() => navigate("#/")} />
        {hasVerdict && <SendOptions />}
        <ImportButton action={commit} />
      </div>
      <div class="facts vanishing">
        <Destination />
        <FileLabels />
      </div>
      <Trouble of={commit} />
    </div>
  );
}
