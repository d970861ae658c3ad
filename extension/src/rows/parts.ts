/** A part as the user is typing it. */
export type Draft = { key: number; amount: string; categoryId: string; notes: string };

// Lunch Money keeps four places, so whole ten-thousandths add up exactly.
const units = (amount: string) => Math.round(Number(amount) * 10_000) || 0;

/** What the other parts leave for the first, so that a split always adds up. */
export const restOf = (whole: string, others: Draft[]) =>
  (others.reduce((rest, { amount }) => rest - units(amount), units(whole)) / 10_000).toFixed(4).replace(/0?0$/, "");
