import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { applyToEarlierRows, countEarlierRows, listRules } from "../api/memory";
import type { Rule } from "../api/types";
import { importLink, path } from "../app/route";
import { counted } from "../format/words";
import { Notice, Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";

type Offer = { rule: Rule; count: number; appliedBy?: string };

const offer = signal<Offer | undefined>(undefined);

/** For a rule that was just saved, or else for the newest. The offer is an extra, so a failure only leaves it out. */
export async function offerEarlierRows(saved?: Rule): Promise<void> {
  try {
    const rule = saved ?? (await listRules())[0];
    const count = rule?.categoryId ? await countEarlierRows(rule) : 0;
    offer.value = rule && count > 0 ? { rule, count } : undefined;
  } catch {
    offer.value = undefined;
  }
}

/** Offers a new rule's category to the rows that were sent before it. */
export function EarlierRows() {
  const action = useAction();
  useEffect(() => {
    offer.value = undefined;
  }, [path.value]);
  if (!offer.value) {
    return null;
  }
  const { rule, count, appliedBy } = offer.value;
  const rows = counted(count, "earlier row");

  async function apply() {
    offer.value = { rule, count, appliedBy: (await applyToEarlierRows(rule)).id };
  }
  const button = (
    <button type="button" class="small" aria-busy={action.busy} onClick={() => action.run(apply)}>
      Apply to {rows}
    </button>
  );
  return (
    <>
      <Notice tone="plain" action={appliedBy ? <a href={importLink(appliedBy)}>See or undo</a> : button}>
        {appliedBy
          ? `Tiffin is filing ${rows} under ${rule.categoryName}.`
          : `Your rule would file ${rows} under ${rule.categoryName} too. You have not touched ${count === 1 ? "it" : "them"} in Lunch Money.`}
      </Notice>
      <Trouble of={action} />
    </>
  );
}
