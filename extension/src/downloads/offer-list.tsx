import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import { refreshBadge } from "../background/messages";
import { counted } from "../format/words";
import { Icon } from "../ui/icon";
import { dropOffers, neverOffer, type Offer } from "./offers";
import "./offer-list.css";

type Props = { offers: Offer[]; onChange(): void; children(ticked: Offer[]): ComponentChildren };

export const importLabel = (offers: Offer[]) =>
  ["Tick what to import", "Import this download"][offers.length] ?? `Import ${counted(offers.length, "download")}`;

export function OfferList({ offers, onChange, children }: Props) {
  const [paths, setPaths] = useState<string[]>([]);
  const toggle = (path: string) =>
    setPaths(paths.includes(path) ? paths.filter((each) => each !== path) : [...paths, path]);
  // With one offer, the button itself is the choice.
  const ticked = offers.length === 1 ? offers : offers.filter(({ path }) => paths.includes(path));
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
              {offers.length > 1 && (
                <input type="checkbox" aria-label={name} checked={paths.includes(path)} onChange={() => toggle(path)} />
              )}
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
      {children(ticked)}
    </section>
  );
}
