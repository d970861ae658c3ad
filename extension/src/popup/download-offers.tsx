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
      <button type="button" class="primary" onClick={() => importInTab(offers)}>
        {importLabel(offers)}
      </button>
    </OfferList>
  );
}
