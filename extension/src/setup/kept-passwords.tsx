import { countPasswords, forgetPasswords } from "../api/memory";
import { counted } from "../format/words";
import { ConfirmButton } from "../ui/confirm-button";
import { Trouble } from "../ui/notice";
import { useLoaded } from "../ui/use-loaded";

export function KeptPasswords() {
  const count = useLoaded(countPasswords);
  if (!count.value) {
    return <Trouble of={count} />;
  }
  return (
    <section class="card cluster apart">
      <p>Tiffin keeps {counted(count.value, "password")} for locked PDFs.</p>
      <ConfirmButton
        question="Forget the passwords of PDFs?"
        consequence="The next locked PDF will ask for its password, in the watched folder too."
        confirm="Forget"
        onConfirm={() => forgetPasswords().then(count.reload)}
      >
        Forget passwords
      </ConfirmButton>
    </section>
  );
}
