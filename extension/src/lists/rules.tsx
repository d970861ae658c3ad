import { useState } from "preact/hooks";
import { listAccounts } from "../api/budget";
import { deleteRule, listRules } from "../api/memory";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { describeRule } from "./describe-rule";
import { RemovableList } from "./removable-list";
import { RuleDialog } from "./rule-dialog";

export function Rules() {
  const [adding, setAdding] = useState(false);
  const rules = useLoaded(listRules, [adding]);
  const loaded = useLoaded(listAccounts);
  const accounts = loaded.value ?? [];
  return (
    <section class="stack">
      <div class="cluster apart">
        <h1>Rules</h1>
        <button type="button" class="primary" onClick={() => setAdding(true)}>
          Add a rule
        </button>
      </div>
      <Trouble of={loaded} />
      <RemovableList
        items={rules}
        empty="No rules yet. Add one here, or tick “Apply to all like this” when you correct a category."
        describe={(rule) => describeRule(rule, accounts)}
        removal={{
          question: "Delete this rule?",
          consequence: "Imports that have not begun will not follow it. Rows already sent stay as they are.",
          confirm: "Delete",
        }}
        remove={deleteRule}
      />
      {adding && <RuleDialog accounts={accounts} onClose={() => setAdding(false)} />}
    </section>
  );
}
