import type { ComponentChildren } from "preact";
import { refreshBadge } from "../background/refresh-badge";
import { counted } from "../format/words";
import { Icon } from "../ui/icon";
import { dropOffers, neverOffer, type Offer } from "./offers";
import "./offer-list.css";

type Props = { offers: Offer[]; onChange(): void; children: ComponentChildren };

export const importLabel = (offers: Offer[]) =>
  offers.length > 1 ? `Import ${counted(offers.length, "download")}` : "Import this download";

export function OfferList({ offers, onChange, children }: Props) {
  async function after(change: Promise<void>) {
    await change;
    refreshBadge();
    onChange();
  }
  return (
    <section class="card attention offers stack tight" aria-label="Downloads">
      <h2>{offers.length > 1 ? "These look like statements" : "This looks like a statement"}</h2>
      <ul class="lines">
        {offers.map((offer) => {
          const { path, name, site } = offer;
          return (
            <li key={path}>
              <div>
                <strong class="clip">{name}</strong>
                {site && (
                  <small class="source">
                    <span class="clip">{site}</span>
                    <button type="button" class="link" onClick={() => after(neverOffer(site))}>
                      Never for this site
                    </button>
                  </small>
                )}
              </div>
              <button
                type="button"
                class="quiet square"
                aria-label={`Dismiss ${name}`}
                title="Dismiss"
                onClick={() => after(dropOffers([offer]))}
              >
                <Icon name="close" />
              </button>
            </li>
          );
        })}
      </ul>
      {children}
    </section>
  );
}
