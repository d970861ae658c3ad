import { expect, test } from "vitest";
import { categoryChoices } from "./category-search";

const categories = [
  { id: 1, name: "Healthcare", group: null, income: false },
  { id: 2, name: "Child care", group: "Family", income: false },
  { id: 3, name: "🚗 Car", group: "Transport", income: false },
  { id: 4, name: "Café", group: "Food", income: false },
];
const guess = (id: number) => ({ id, name: "", confidence: 0.6, reason: `Reason ${id}` });
const noGuesses = { category: null, suggestions: [] };
const found = (typed: string) => categoryChoices(noGuesses, categories, typed).map(({ name }) => name);

test("a name's start comes before a word's start, and that before the middle", () => {
  expect(found("car")).toEqual(["🚗 Car", "Child care", "Healthcare"]);
});

test("case and accents do not matter, and a group finds its categories", () => {
  expect(found(" CAFE")).toEqual(["Café"]);
  expect(found("transp")).toEqual(["🚗 Car"]);
});

test("with nothing typed the guesses lead, once each and with their reasons", () => {
  const choices = categoryChoices({ category: guess(4), suggestions: [guess(4), guess(2)] }, categories, "");
  expect(choices.map(({ name }) => name)).toEqual(["Café", "Child care", "No category", "Healthcare", "🚗 Car"]);
  expect(choices[1]?.detail).toBe("Reason 2");
});
