import { CaughtDownloads } from "../downloads/caught-downloads";
import { canCatchDownloads } from "../downloads/permission";
import { RecentImports } from "../lists/history";
import { Carrier } from "../ui/carrier";
import { pickFiles } from "./pick-files";
import "./drop.css";

export function Home() {
  return (
    <div class="reading-width stack loose">
      {canCatchDownloads && <CaughtDownloads />}
      <section class="drop-zone">
        <Carrier />
        <h1>Drop a bank statement</h1>
        <p class="soft">A CSV file from any bank, or several. You see what is new before anything is sent.</p>
        <button type="button" class="primary large" onClick={pickFiles}>
          Choose files
        </button>
      </section>
      <RecentImports />
    </div>
  );
}
