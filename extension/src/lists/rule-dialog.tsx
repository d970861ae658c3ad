import { useState } from "preact/hooks";
import { addRule, replaceRule } from "../api/memory";
import type { Account, Category, NewRule, Rule } from "../api/types";
import { CategoryOptions } from "../ui/category-options";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { offerEarlierRows } from "./earlier-rows";

function ruleFrom(fields: Fields): NewRule {
  const given = (name: string) => fields(name) || undefined;
  return {
    payeeEquals: given("payeeEquals"),
    [fields("match")]: given("text"),
    minAmount: given("minAmount"),
    maxAmount: given("maxAmount"),
    account: given("account"),
    categoryId: Number(fields("categoryId")) || undefined,
    payee: given("payee"),
    tags: fields("tags")
      .split(/\s*,\s*/)
      .filter(Boolean),
    exclude: fields("exclude") !== "",
  };
}

type Props = { rule?: Rule; accounts: Account[]; categories: Category[]; onClose(): void };

/** Edits a rule, or adds one where none is given. */
export function RuleDialog({ rule, accounts, categories, onClose }: Props) {
  const save = (fields: Fields) =>
    (rule ? replaceRule(rule, ruleFrom(fields)) : addRule(ruleFrom(fields))).then((saved) => {
      onClose();
      return offerEarlierRows(saved);
    });
  // What the budget no longer lists stays chosen: saving must not widen the rule unasked.
  const accountIsGone = rule?.account && !accounts.some(({ id }) => id === rule.account);
  const categoryIsGone = rule?.categoryId && !categories.some(({ id }) => id === rule.categoryId);
  const [account, setAccount] = useState(rule?.account ?? "");
  const [category, setCategory] = useState(String(rule?.categoryId ?? ""));
  return (
    <Dialog title={rule ? "Edit this rule" : "Add a rule"} wide onClose={onClose}>
      <Form submit={rule ? "Save" : "Add rule"} onSubmit={save} onCancel={onClose}>
        <h3 class="soft">When</h3>
        <div class="columns">
          <label class="field">
            Payee
            <select name="match">
              <option value="payeeContains">contains</option>
              <option value="payeeEquals" selected={Boolean(rule?.payeeEquals && !rule.payeeContains)}>
                is exactly
              </option>
            </select>
          </label>
          <label class="field">
            This text
            <input name="text" defaultValue={rule?.payeeContains ?? rule?.payeeEquals ?? ""} />
          </label>
          {rule?.payeeContains && rule.payeeEquals && (
            <label class="field">
              And is exactly
              <input name="payeeEquals" defaultValue={rule.payeeEquals} />
            </label>
          )}
          <label class="field">
            Account
            <select name="account" value={account} onChange={(event) => setAccount(event.currentTarget.value)}>
              <option value="">Any</option>
              {accountIsGone && <option value={rule.account ?? ""}>An account that is gone</option>}
              {accounts.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <label class="field">
            Amount from
            <input name="minAmount" defaultValue={rule?.minAmount ?? ""} type="number" step="any" placeholder="Any" />
          </label>
          <label class="field">
            Amount up to
            <input name="maxAmount" defaultValue={rule?.maxAmount ?? ""} type="number" step="any" placeholder="Any" />
          </label>
        </div>
        <small>Money out is negative: from −50 up to −10 means spending between 10 and 50.</small>
        <h3 class="soft">Then</h3>
        <div class="columns">
          <label class="field">
            Category
            <select name="categoryId" value={category} onChange={(event) => setCategory(event.currentTarget.value)}>
              <option value="">Unchanged</option>
              <CategoryOptions categories={categories} />
              {categoryIsGone && <option value={rule.categoryId ?? ""}>{rule.categoryName} (gone)</option>}
            </select>
          </label>
          <label class="field">
            Rename the payee to
            <input name="payee" defaultValue={rule?.payee ?? ""} />
          </label>
          <label class="field">
            Add tags
            <input name="tags" defaultValue={rule?.tags.join(", ") ?? ""} placeholder="work, travel" />
          </label>
        </div>
        <label class="choice">
          <input name="exclude" type="checkbox" defaultChecked={rule?.exclude} />
          Leave the row out of imports
        </label>
      </Form>
    </Dialog>
  );
}
