import { Carrier } from "../ui/carrier";
import { pickFiles } from "./pick-files";
import "./drop.css";

/** Files can be dropped anywhere. This says so, and has a button for choosing them instead. */
export function DropZone({ slim }: { slim: boolean }) {
  const Title = slim ? "h2" : "h1";
  return (
    <section class={slim ? "drop-zone slim" : "drop-zone"}>
      <Carrier />
      <div>
        <Title>Drop a bank statement</Title>
        <p class="soft">Or a whole month of them: CSV, OFX, QIF, CAMT, MT940, spreadsheets, PDF or a ZIP.</p>
      </div>
      <button type="button" class={slim ? "primary" : "primary large"} onClick={pickFiles}>
        Choose files
      </button>
    </section>
  );
}
