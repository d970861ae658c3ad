import { Failure } from "../api/failure";
import { loadSiteChoices, offerAgain } from "../downloads/offers";
import { type FileAccess, fileAccess, isCatching, startCatching, stopCatching } from "../downloads/permission";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { Step } from "./step";

const title = "Catch your bank's downloads";

const purpose = (
  <p class="soft">
    When a download looks like a statement, Tiffin's toolbar button offers to import it. Only the file's name, type and
    site are looked at. Nothing is read or uploaded until you click.
  </p>
);

const accessHints: Record<FileAccess, string | undefined> = {
  granted: undefined,
  askable: "You choose the file yourself, until you let Tiffin open it.",
  "switched off":
    "You choose the file yourself, until you turn on “Allow access to file URLs” in the extension's details.",
  unsupported: "This browser does not let Tiffin open downloads, so you choose the file yourself.",
};

async function turnOn(access: FileAccess) {
  if (!(await startCatching(access))) {
    throw new Failure("The browser did not give its permission. Try again, and choose Allow.");
  }
}

export function DownloadsStep() {
  const setting = useLoaded(() => Promise.all([isCatching(), fileAccess(), loadSiteChoices()]));
  const action = useAction();
  const change = (how: () => Promise<unknown>) => () => action.run(() => how().then(setting.reload));
  const [isOn, access = "unsupported", sites = {}] = setting.value ?? [];
  const refused = isOn ? Object.keys(sites).filter((site) => sites[site] === "never") : [];

  return (
    <Step title={title} done={isOn}>
      {purpose}
      {isOn && accessHints[access] && <p>{accessHints[access]}</p>}
      <Trouble of={action.failure ? action : setting} />
      <div class="cluster">
        <button
          type="button"
          disabled={!setting.value}
          onClick={change(() => (isOn ? stopCatching(access) : turnOn(access)))}
        >
          {isOn ? "Turn off" : "Turn on"}
        </button>
        {isOn && access === "askable" && (
          <button type="button" onClick={change(() => turnOn(access))}>
            Let Tiffin open downloads
          </button>
        )}
      </div>
      <ul class="lines vanishing" aria-label="Sites that are never offered">
        {refused.map((site) => (
          <li key={site}>
            <span class="clip">Never for {site}</span>
            <button type="button" class="small" onClick={change(() => offerAgain(site))}>
              Offer again
            </button>
          </li>
        ))}
      </ul>
    </Step>
  );
}

/** A browser asks for a permission only from a tab. */
export function DownloadsStepInPanel() {
  return (
    <Step title={title}>
      {purpose}
      <div class="cluster">
        <a class="button" href="index.html#/setup" target="_blank" rel="noopener">
          Set it up in a tab
        </a>
      </div>
    </Step>
  );
}
