import { listCategories } from "../api/budget";
import { addRule } from "../api/memory";
import type { Account, NewRule } from "../api/types";
import { CategoryOptions } from "../ui/category-options";
import { Dialog } from "../ui/dialog";
import { type Fields, Form } from "../ui/form";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";

function ruleFrom(fields: Fields): NewRule {
  const given = (name: string) => fields(name) || undefined;
  return {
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

export function RuleDialog({ accounts, onClose }: { accounts: Account[]; onClose(): void }) {
  const categories = useLoaded(listCategories);
  return (
    <Dialog title="Add a rule" wide onClose={onClose}>
      <Form submit="Add rule" onSubmit={(fields) => addRule(ruleFrom(fields)).then(onClose)} onCancel={onClose}>
        <h3 class="soft">When a row matches</h3>
        <div class="columns">
          <label class="field">
            Payee
            <select name="match">
              <option value="payeeContains">contains</option>
              <option value="payeeEquals">is exactly</option>
            </select>
          </label>
          <label class="field">
            This text
            <input name="text" />
          </label>
          <label class="field">
            Account
            <select name="account">
              <option value="">Any</option>
              {accounts.map(({ id, name }) => (
                <option key={id} value={id}>
                  {name}
                </option>
              ))}
            </select>
          </label>
          <label class="field">
            Amount from
            <input name="minAmount" type="number" step="any" placeholder="Any" />
          </label>
          <label class="field">
            Amount up to
            <input name="maxAmount" type="number" step="any" placeholder="Any" />
          </label>
        </div>
        <small>Money out is negative: from −50 up to −10 means spending between 10 and 50.</small>
        <h3 class="soft">Then</h3>
        <div class="columns">
          <label class="field">
            Category
            <select name="categoryId">
              <option value="">Unchanged</option>
              <CategoryOptions categories={categories.value ?? []} />
            </select>
          </label>
          <label class="field">
            Rename the payee to
            <input name="payee" />
          </label>
          <label class="field">
            Add tags
            <input name="tags" placeholder="work, travel" />
          </label>
        </div>
        <label class="choice">
          <input name="exclude" type="checkbox" />
          Leave the row out of imports
        </label>
        <Trouble of={categories} />
      </Form>
    </Dialog>
  );
}
