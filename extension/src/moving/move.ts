import type { FileAccount, FileLabel, Import, ImportChange } from "../api/types";

export const create = "create";
export const skip = "skip";
/** A label with no category: each of its rows gets Tiffin's own guess. */
export const guess = "";

/** What the user has changed on the screen, by the file's names. Nothing is sent before the button is pressed. */
export type Picks = { accounts: Map<string, string>; labels: Map<string, string>; createCategories: boolean };

export const noPicks: Picks = { accounts: new Map(), labels: new Map(), createCategories: true };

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
  return picked === undefined || picked === create ? proposed(label, picks) : picked;
}

/** The labels for which the user chose another category than the suggested one. */
export function labelChanges(labels: FileLabel[], picks: Picks) {
  return labels
    .filter((each) => labelPick(each, picks) !== proposed(each, picks))
    .map((each) => ({ label: each.label, categoryId: Number(labelPick(each, picks)) || null }));
}

/** If the file names no account, the new account is named after the file. */
export const newAccountName = ({ name }: FileAccount, { fileName }: Import) => name || fileName.replace(/\.\w+$/, "");

export function importChange(item: Import, picks: Picks): ImportChange {
  const said = (each: FileAccount) => {
    const pick = accountPick(each, picks);
    return pick === create ? `${create}:${newAccountName(each, item)}` : pick;
  };
  return {
    accounts: Object.fromEntries(item.accounts.map((each) => [each.name, said(each)])),
    createCategories: picks.createCategories,
  };
}
