import type { Reconciliation } from "../api/types";
import { inLocale } from "../format/in-locale";
import { formatMoney } from "../format/money";

/** What the account's balance will become, or became. */
export const describeBalance = ({ balance, currency }: Reconciliation) =>
  balance && `Balance: ${formatMoney(balance, currency)}`;

export const needsALook = ({ agrees, gap }: Reconciliation) => !agrees || Boolean(gap);

/** A verdict's first sentence says what happens, and its second how that fits the bank's records. */
export function sentencesOf(verdict: string): { first: string; second?: string } {
  // Split before the last sentence, since an account's name may have one of its own.
  const [, first = verdict, second] = /^(.+\.) (\p{Lu}.+)$/su.exec(verdict) ?? [];
  return { first, second: second && inLocale(second) };
}

/** The service's verdict on an account. */
export function Verdict({ sentence }: { sentence: string }) {
  const { first, second } = sentencesOf(sentence);
  return (
    <>
      <strong>{first}</strong> {second && <span class="soft">{second}</span>}
    </>
  );
}
