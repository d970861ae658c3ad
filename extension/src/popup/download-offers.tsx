import { importLabel, OfferList } from "../downloads/offer-list";
import { markAccepted, type Offer } from "../downloads/offers";

/** A popup closes at a click elsewhere, and would take an upload with it. So a tab does the work. */
async function importInTab(offers: Offer[]) {
  await markAccepted(offers, true);
  await chrome.tabs.create({ url: "index.html#/" });
}

export function DownloadOffers({ offers, onChange }: { offers: Offer[]; onChange(): void }) {
  return (
    <OfferList offers={offers} onChange={onChange}>
      {(ticked) => (
        <button type="button" class="primary" disabled={ticked.length === 0} onClick={() => importInTab(ticked)}>
          {importLabel(ticked)}
        </button>
      )}
    </OfferList>
  );
}
