import { delMany, get, update } from "idb-keyval";
import type { Import } from "../api/types";

/** A download that may be a statement. It is `accepted` from the user's click until a tab starts to upload it, and then gets an `importId`. */
export type Offer = {
  path: string;
  name: string;
  site?: string;
  endedAt: number;
  accepted?: boolean;
  importId?: string;
};

/** A "bank" is a site whose download the user has imported. */
export type SiteChoices = Record<string, "bank" | "never">;

const millisOnOffer = 24 * 60 * 60 * 1000;

const isFresh = ({ endedAt }: Offer) => Date.now() - endedAt < millisOnOffer;

const changeOffers = (change: (offers: Offer[]) => Offer[]) =>
  update<Offer[]>("offers", (offers = []) => change(offers.filter(isFresh)));

const changeSites = (change: (sites: SiteChoices) => SiteChoices) =>
  update<SiteChoices>("sites", (sites = {}) => change(sites));

async function freshOffers(): Promise<Offer[]> {
  const stored = (await get<Offer[]>("offers")) ?? [];
  if (!stored.every(isFresh)) {
    await changeOffers((fresh) => fresh);
  }
  return stored.filter(isFresh);
}

export const listOffers = async () => (await freshOffers()).filter(({ importId }) => !importId);

export const loadSiteChoices = async () => (await get<SiteChoices>("sites")) ?? {};

export const addOffer = (offer: Offer) =>
  changeOffers((offers) => [...offers.filter(({ path }) => path !== offer.path), offer]);

const among = (offers: Offer[]) => (offer: Offer) => offers.some(({ path }) => path === offer.path);

export const markAccepted = (chosen: Offer[], accepted: boolean) =>
  changeOffers((offers) => offers.map((each) => (among(chosen)(each) ? { ...each, accepted } : each)));

export const dropOffers = (unwanted: Offer[]) =>
  changeOffers((offers) => offers.filter((each) => !among(unwanted)(each)));

export type Uploaded = { fileName: string; importId: string };

/** Ends the offer of a file that was uploaded, whether through the offer or by hand. */
export const noteUploaded = ({ fileName, importId }: Uploaded) =>
  changeOffers((offers) =>
    offers.map((each) => (each.name === fileName && !each.importId ? { ...each, importId } : each)),
  );

/** A site counts as a bank only once a file of its own was imported: an upload alone may have been a mistake. */
export async function rememberBanks(imports: Import[]): Promise<void> {
  const imported = (await freshOffers()).filter(({ importId }) =>
    imports.some(({ id, status }) => id === importId && status === "done"),
  );
  if (imported.length > 0) {
    const banks = imported.flatMap(({ site }) => (site ? [[site, "bank"] as const] : []));
    await changeSites((sites) => ({ ...Object.fromEntries(banks), ...sites }));
    await changeOffers((offers) =>
      offers.filter((each) => !imported.some(({ importId }) => importId === each.importId)),
    );
  }
}

export async function neverOffer(site: string): Promise<void> {
  await changeSites((sites) => ({ ...sites, [site]: "never" }));
  await changeOffers((offers) => offers.filter((each) => each.site !== site));
}

export const offerAgain = (site: string) => changeSites(({ [site]: _, ...others }) => others);

export const forgetDownloads = () => delMany(["offers", "sites"]);
