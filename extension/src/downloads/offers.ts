import { delMany, get, update } from "idb-keyval";

/** A download that may be a statement. It is `accepted` from the user's click until a tab starts to upload it. */
export type Offer = { path: string; name: string; site?: string; endedAt: number; accepted?: boolean };

/** A "bank" is a site whose download the user has imported. */
export type SiteChoices = Record<string, "bank" | "never">;

const millisOnOffer = 24 * 60 * 60 * 1000;

const isFresh = ({ endedAt }: Offer) => Date.now() - endedAt < millisOnOffer;

const changeOffers = (change: (offers: Offer[]) => Offer[]) =>
  update<Offer[]>("offers", (offers = []) => change(offers.filter(isFresh)));

const changeSites = (change: (sites: SiteChoices) => SiteChoices) =>
  update<SiteChoices>("sites", (sites = {}) => change(sites));

export async function listOffers(): Promise<Offer[]> {
  const stored = (await get<Offer[]>("offers")) ?? [];
  if (!stored.every(isFresh)) {
    await changeOffers((fresh) => fresh);
  }
  return stored.filter(isFresh);
}

export const loadSiteChoices = async () => (await get<SiteChoices>("sites")) ?? {};

export const addOffer = (offer: Offer) =>
  changeOffers((offers) => [...offers.filter(({ path }) => path !== offer.path), offer]);

const among = (offers: Offer[]) => (offer: Offer) => offers.some(({ path }) => path === offer.path);

export const markAccepted = (chosen: Offer[], accepted: boolean) =>
  changeOffers((offers) => offers.map((each) => (among(chosen)(each) ? { ...each, accepted } : each)));

export const dropOffers = (unwanted: Offer[]) =>
  changeOffers((offers) => offers.filter((each) => !among(unwanted)(each)));

/** Removes the offer of a file that was uploaded, whether through the offer or by hand. */
export async function noteUploaded(fileName: string): Promise<void> {
  const taken = (await listOffers()).filter(({ name }) => name === fileName);
  const banks = taken.flatMap(({ site }) => (site ? [[site, "bank"] as const] : []));
  if (taken.length > 0) {
    await changeSites((sites) => ({ ...sites, ...Object.fromEntries(banks) }));
    await dropOffers(taken);
  }
}

export async function neverOffer(site: string): Promise<void> {
  await changeSites((sites) => ({ ...sites, [site]: "never" }));
  await changeOffers((offers) => offers.filter((each) => each.site !== site));
}

export const offerAgain = (site: string) => changeSites(({ [site]: _, ...others }) => others);

export const forgetDownloads = () => delMany(["offers", "sites"]);
