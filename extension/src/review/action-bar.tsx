import { commandImport } from "../api/imports";
import type { Import } from "../api/types";
import { counted } from "../format/words";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { isPreview, useReview } from "./review-context";
import { SendOptions } from "./send-options";
import "./action-bar.css";

function whatItDoes({ status, counts, questions }: Import): string {
  if (status === "reading") {
    return "Reading…";
  }
  if (status === "needs_input") {
    return questions.every(({ id }) => id === "account") ? "Choose an account first" : "Answer the question first";
  }
  if (counts.new === 0) {
    return counts.possibleDuplicate > 0
      ? `Finish, and leave ${counted(counts.possibleDuplicate, "row")} held`
      : "Finish: nothing new to import";
  }
  return `Import ${counted(counts.new, status === "done" ? "more transaction" : "transaction")}`;
}

export function ActionBar() {
  const { item, live } = useReview();
  const action = useAction();
  const hasMore = item.status === "done" && item.counts.new > 0;
  if (!isPreview(item) && !hasMore) {
    return null;
  }

  async function commit() {
    await live.after(commandImport(item.id, "commit"));
    // This button is gone now, and what happens next is told at the top.
    scrollTo(0, 0);
    document.querySelector<HTMLElement>(".outcome")?.focus();
  }

  return (
    <div class="action-bar stack tight">
      <Trouble of={action} />
      <div class="cluster end">
        {isPreview(item) && <SendOptions />}
        <button
          type="button"
          class="primary large"
          disabled={item.status !== "ready" && !hasMore}
          aria-busy={action.busy}
          onClick={() => action.run(commit)}
        >
          {whatItDoes(item)}
        </button>
      </div>
    </div>
  );
}
