import type { Account, Rule } from "../api/types";
import { formatMoney } from "../format/money";

const sentence = (parts: unknown[]) =>
  parts
    .filter(Boolean)
    .join(", ")
    .replace(/^./, (first) => first.toUpperCase());

export function describeRule(rule: Rule, accounts: Account[]): { title: string; detail: string } {
  const account = accounts.find(({ id }) => id === rule.account)?.name ?? rule.account;
  return {
    title: sentence([
      rule.payeeEquals && `payee is “${rule.payeeEquals}”`,
      rule.payeeContains && `payee contains “${rule.payeeContains}”`,
      rule.minAmount && `amount from ${formatMoney(rule.minAmount)}`,
      rule.maxAmount && `amount up to ${formatMoney(rule.maxAmount)}`,
      account && `in ${account}`,
    ]),
    detail: sentence([
      rule.exclude && "leave it out",
      rule.categoryId && `categorise as ${rule.categoryName ?? "a category that is gone"}`,
      rule.payee && `rename to “${rule.payee}”`,
      rule.tags.length > 0 && `tag ${rule.tags.join(", ")}`,
    ]),
  };
}
