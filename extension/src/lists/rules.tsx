import { useState } from "preact/hooks";
import { deleteRule, listRules } from "../api/memory";
import type { Rule } from "../api/types";
import { useBudget } from "../app/use-budget";
import { Empty } from "../ui/empty";
import { Icon } from "../ui/icon";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";
import { describeRule } from "./describe-rule";
import { RemovableList } from "./removable-list";
import { RuleDialog } from "./rule-dialog";

export function Rules() {
  const [editing, setEditing] = useState<{ rule?: Rule }>();
  const rules = useLoaded(listRules, [editing]);
  const budget = useBudget();
  const { accounts, categories } = budget;
  return (
    <section class="stack">
      <div class="cluster apart">
        <div>
          <h1>Rules</h1>
          <small>Every import follows them. Where two disagree, the upper one wins.</small>
        </div>
        <button type="button" class="primary" onClick={() => setEditing({})}>
          <Icon name="plus" />
          Add a rule
        </button>
      </div>
      {!rules.failure && <Trouble of={budget} />}
      <RemovableList
        items={rules}
        empty={
          <Empty icon="options" title="No rules yet">
            Add one here, or tick “Apply to all like this” when you correct a category.
          </Empty>
        }
        describe={(rule) => describeRule(rule, accounts)}
        onEdit={(rule) => setEditing({ rule })}
        removal={{
          question: "Delete this rule?",
          consequence: "Imports that have not begun will not follow it. Rows already sent stay as they are.",
          confirm: "Delete",
        }}
        remove={deleteRule}
      />
      {editing && (
        <RuleDialog {...editing} accounts={accounts} categories={categories} onClose={() => setEditing(undefined)} />
      )}
    </section>
  );
}
