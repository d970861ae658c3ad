import type { Category, Row } from "../api/types";

/** A line in the picker. The one with no id clears the category. */
export type CategoryChoice = { id?: number; name: string; detail?: string | null; confidence?: number };

/** Below this a guess is still offered in the picker, but not shown in the row. */
export const isLikely = ({ confidence = 0 }: { confidence?: number }) => confidence >= 0.2;

const plain = (text: string) => text.normalize("NFD").replace(/\p{M}/gu, "").toLowerCase();

/** 0 is the best match: the name's start, then a word's start, then anywhere in the name, then the group. */
function rank({ name, group }: Category, typed: string): number {
  const words = plain(name).replace(/^[^\p{L}\p{N}]+/u, "");
  const matches = [words.startsWith(typed), words.includes(` ${typed}`), plain(name).includes(typed)];
  return [...matches, plain(group ?? "").includes(typed)].indexOf(true);
}

/** With nothing typed, Tiffin's own guesses come first, with their reasons. */
export function categoryChoices(
  row: Pick<Row, "category" | "suggestions">,
  categories: Category[],
  typed: string,
): CategoryChoice[] {
  const guesses = [...(row.category ? [row.category] : []), ...row.suggestions];
  const describe = ({ id, name, group }: Category): CategoryChoice => {
    const guess = guesses.find((each) => each.id === id);
    return { id, name, detail: guess?.reason ?? group, confidence: guess?.confidence };
  };

  const query = plain(typed.trim());
  if (query) {
    const matching = categories.filter((category) => rank(category, query) >= 0);
    return matching.sort((a, b) => rank(a, query) - rank(b, query)).map(describe);
  }
  const guessed = guesses.flatMap((guess) => categories.find(({ id }) => id === guess.id) ?? []);
  const all = [...new Set([...guessed, ...categories])].map(describe);
  if (row.category) {
    all.splice(new Set(guessed).size, 0, { name: "No category" });
  }
  return all;
}
