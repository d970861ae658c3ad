/** What the browser reports of a download. The file itself is not opened. */
export type Download = Pick<chrome.downloads.DownloadItem, "filename" | "url" | "referrer" | "mime">;

const bankEndings = /\.(ofx|qfx|qbo|qif|sta|mt940|940|swi)$/i;
const bankTypes = /ofx|qfx|qbo|qif/i;

// Most files of these kinds are something else, so the name or the site must suggest a statement too.
const generalEndings = /\.(csv|tsv|xlsx?|ods|pdf|zip|xml|txt|html?)$/i;

/** What else a bank's site gives out, or what else is called a statement. */
const otherPapers =
  /privacy|datenschutz|confidentialit|password|passwort|(?<![a-z])(terms|agb|policy|notice|agreement|disclosure|brochure|leaflet|mission|logins?)(?![a-z])/i;
const statementWords =
  /statement|transactions|camt|mt940|auszug|ums(a|ä|ae)tz|relev[eé](?![a-z])|extra[ct]+o(?![a-z])|estratto|afschrift|utdrag|wyci[aą]g/i;

export const fileNameOf = ({ filename }: Download) => filename.replace(/.*[/\\]/, "");

function webHost(address: string | undefined): string | undefined {
  // A blob's URL contains the origin of the page that made it.
  const unwrapped = address?.replace(/^blob:/, "") ?? "";
  return /^https?:/.test(unwrapped) && URL.canParse(unwrapped) ? new URL(unwrapped).host : undefined;
}

/** The page's site comes first, since banks often keep their files on another host. */
export const siteOf = ({ referrer, url }: Download) => webHost(referrer) ?? webHost(url);

export function looksLikeStatement(download: Download, isFromBank: boolean): boolean {
  const name = fileNameOf(download).normalize();
  const isSuggested = (isFromBank || statementWords.test(name)) && !otherPapers.test(name);
  return bankEndings.test(name) || bankTypes.test(download.mime ?? "") || (generalEndings.test(name) && isSuggested);
}

/** Takes a path as Windows, macOS or Linux writes it. */
export function fileAddress(path: string): string {
  const isWindows = /^([a-z]:|\\)\\/i.test(path);
  const escaped = path
    .split(isWindows ? "\\" : "/")
    .map((part) => encodeURIComponent(part).replaceAll("%3A", ":"))
    .join("/");
  return escaped.startsWith("//") ? `file:${escaped}` : `file:///${escaped.replace(/^\//, "")}`;
}
