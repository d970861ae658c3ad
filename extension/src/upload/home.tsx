import { useRef } from "preact/hooks";
import { RecentImports } from "../lists/history";
import { Carrier } from "../ui/carrier";
import { upload } from "./upload";
import "./drop.css";

export function Home() {
  const picker = useRef<HTMLInputElement>(null);
  return (
    <div class="reading-width stack loose">
      <section class="drop-zone">
        <Carrier />
        <h1>Drop a bank statement</h1>
        <p class="soft">A CSV file from any bank, or several. You see what is new before anything is sent.</p>
        <button type="button" class="primary large" onClick={() => picker.current?.click()}>
          Choose files
        </button>
        <input
          ref={picker}
          type="file"
          multiple
          hidden
          onChange={({ currentTarget }) => {
            upload([...(currentTarget.files ?? [])]);
            // Otherwise picking the same file again would be no change.
            currentTarget.value = "";
          }}
        />
      </section>
      <RecentImports />
    </div>
  );
}
