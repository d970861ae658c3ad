/** The service's verdict on an account. Its first sentence says what happens, and the rest how that fits. */
export function Verdict({ sentence }: { sentence: string }) {
  // The last full stop but one: an account's name may have one of its own.
  const [, first = sentence, rest] = /^(.+\.) (\p{Lu}.+)$/su.exec(sentence) ?? [];
  return (
    <>
      <strong>{first}</strong> {rest && <span class="soft">{rest}</span>}
    </>
  );
}
