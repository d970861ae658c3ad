import type { FileAccount, FileLabel, Import, ImportChange } from "../api/types";
import { turned } from "../format/money";

export const create = "create";
export const skip = "skip";
/** A label with no category: each of its rows gets Tiffin's own guess. */
export const guess = "";

/** What the user has changed on the screen, by the file's names. Nothing is sent before the button is pressed. */
export type Picks = {
  accounts: Map<string, string>;
  newAccounts: Map<string, NewAccountPick>;
  labels: Map<string, string>;
  createCategories: boolean;
};

/** `today` is as the user typed it: what the account holds, or what is owed on it. */
export type NewAccountPick = { type: string; today: string };

export const noPicks: Picks = {
  accounts: new Map(),
  newAccounts: new Map(),
  labels: new Map(),
  createCategories: true,
};

/** A new category of another kind than Tiffin would make is picked by one of these. */
export const kinds = {
  spending: "New spending category",
  income: "New income category",
  transfer: "New transfer category",
};

export const kindOf = ({ creates }: FileLabel) =>
  creates?.transfer ? "transfer" : creates?.income ? "income" : "spending";

export const isNew = (pick: string) => pick === create || pick in kinds;

export const isOwed = (type: string) => type === "credit" || type === "loan";

export const newAccountPick = ({ name, type }: FileAccount, picks: Picks) =>
  picks.newAccounts.get(name) ?? { type: type ?? "cash", today: "" };

export const isOpen = ({ account, skipped }: FileAccount) => !account && !skipped;

/** Later files from the same app skip this screen, unless they bring a new account. */
export function isMove({ accounts, questions, layout }: Import, labels: FileLabel[]): boolean {
  const understood = questions.every(({ id }) => id === "account");
  const lacksCategories = !layout?.remembered && labels.some(({ creates }) => creates);
  return understood && labels.some(({ exported }) => exported) && (accounts.some(isOpen) || lacksCategories);
}

export function accountPick({ name, account, skipped, suggestion }: FileAccount, picks: Picks): string {
  return picks.accounts.get(name) ?? account ?? (skipped ? skip : (suggestion ?? create));
}

const proposed = ({ creates, category }: FileLabel, picks: Picks) =>
  creates && picks.createCategories ? create : String(category?.id ?? guess);

export function labelPick(label: FileLabel, picks: Picks): string {
  const picked = picks.labels.get(label.label);
  return picked === undefined || picked === create || (isNew(picked) && !picks.createCategories)
    ? proposed(label, picks)
    : picked;
}

/** The labels for which the user chose another category than the suggested one. */
export function labelChanges(labels: FileLabel[], picks: Picks) {
  return labels
    .filter((each) => labelPick(each, picks) !== proposed(each, picks))
    .map((each) => {
      const pick = labelPick(each, picks);
      return pick in kinds
        ? { label: each.label, create: true, income: pick === "income", transfer: pick === "transfer" }
        : { label: each.label, categoryId: Number(pick) || null };
    });
}

/** If the file names no account, the new account is named after the file. */
export const newAccountName = ({ name }: FileAccount, { fileName }: Import) => name || fileName.replace(/\.\w+$/, "");

export function importChange(item: Import, picks: Picks): ImportChange {
  const said = (each: FileAccount) => {
    const pick = accountPick(each, picks);
    return pick === create ? `${create}:${newAccountName(each, item)}` : pick;
  };
  const asked = (each: FileAccount) => {
    const { type, today } = newAccountPick(each, picks);
    return { type, balance: (isOwed(type) ? turned(today) : today) || undefined };
  };
  const created = item.accounts.filter((each) => accountPick(each, picks) === create);
  return {
    newAccounts: Object.fromEntries(created.map((each) => [each.name, asked(each)])),
    accounts: Object.fromEntries(item.accounts.map((each) => [each.name, said(each)])),
    createCategories: picks.createCategories,
  };
}
