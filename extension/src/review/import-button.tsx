import { commandImport } from "../api/imports";
import type { Import } from "../api/types";
import { counted } from "../format/words";
import type { Action } from "../ui/use-action";
import { describeCommit } from "./describe-outcome";
import { focusOutcome } from "./focus-outcome";
import { isPreview, useReview } from "./review-context";

function whatItDoes({ status, counts, questions }: Import): string {
  if (status === "needs_input") {
    return questions.every(({ id }) => id === "account") ? "Choose an account first" : "Answer below first";
  }
  const held = counts.possibleDuplicate;
  return (
    describeCommit(counts, status === "done" ? "more transaction" : "transaction") ??
    (held > 0 ? `Finish, and leave ${counted(held, "row")} held` : "Finish")
  );
}

export function ImportButton({ action }: { action: Action }) {
  const { item, live } = useReview();
  const hasMore = item.status === "done" && item.counts.new + item.counts.toReplace > 0;
  if (item.counts.total === 0 || !(isPreview(item) || hasMore)) {
    return null;
  }

  async function commit() {
    await live.settled();
    // A pending change may cause the file to be read again, and the user should see the result before importing.
    if (live.current.value?.status !== item.status) {
      return;
    }
    await live.after(commandImport(item.id, "commit"));
    focusOutcome();
  }

  return (
    <button
      type="button"
      class="primary import-button"
      disabled={item.status !== "ready" && !hasMore}
      aria-busy={action.busy}
      onClick={() => action.run(commit)}
    >
      {item.status === "reading" ? "Reading…" : whatItDoes(item)}
    </button>
  );
}
