import { useEffect, useRef, useState } from "preact/hooks";
import { Trouble } from "../ui/notice";
import { useAction } from "../ui/use-action";
import { useLoaded } from "../ui/use-loaded";
import { useNow } from "../ui/use-now";
import { pickFiles } from "../upload/pick-files";
import { upload } from "../upload/upload";
import { importLabel, OfferList } from "./offer-list";
import { listOffers, markAccepted, type Offer } from "./offers";
import { fileAccess } from "./permission";
import { fileAddress } from "./recognise";

async function readDownload({ path, name }: Offer): Promise<File> {
  return new File([await (await fetch(fileAddress(path))).blob()], name);
}

/** Undefined unless the browser can read every one of the files. */
async function readDownloads(offers: Offer[]): Promise<File[] | undefined> {
  return (await fileAccess()) === "granted" ? Promise.all(offers.map(readDownload)).catch(() => undefined) : undefined;
}

/** The download offers on the home page. It also uploads the files that were accepted in the popup. */
export function CaughtDownloads() {
  const { value: offers = [], reload } = useLoaded(listOffers, [useNow(2000)]);
  const [mustPick, setMustPick] = useState(false);
  const action = useAction();
  const button = useRef<HTMLButtonElement>(null);

  async function take(chosen: Offer[]) {
    await markAccepted(chosen, false);
    const files = await readDownloads(chosen);
    setMustPick(!files);
    if (files) {
      await upload(files);
    } else {
      // A tab that the popup has just opened may not open the picker, so the button gets the focus for a second try.
      button.current?.focus();
      pickFiles();
    }
    reload();
  }

  const accepted = offers.filter((each) => each.accepted);
  useEffect(() => void (accepted.length > 0 && !document.hidden && action.run(() => take(accepted))), [offers]);

  const it = offers.length > 1 ? "them" : "it";
  return offers.length === 0 ? null : (
    <OfferList offers={offers} onChange={reload}>
      {(ticked) => (
        <>
          <Trouble of={action} />{" "}
          <div class="cluster">
            <button
              ref={button}
              type="button"
              class="primary"
              aria-busy={action.busy}
              onClick={() => action.run(() => take(ticked))}
              disabled={ticked.length === 0 && !mustPick}
            >
              {mustPick ? `Choose ${it} in your downloads` : importLabel(ticked)}
            </button>
            <small role="status">
              {mustPick ? `Your browser does not let Tiffin open ${it}.` : "Nothing is read until you click."}
            </small>
          </div>
        </>
      )}
    </OfferList>
  );
}
