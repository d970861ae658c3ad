/** What the browser reports of a download. The file itself is not opened. */
export type Download = Pick<chrome.downloads.DownloadItem, "filename" | "url" | "referrer" | "mime">;

const statementEndings = /\.(csv|tsv|ofx|qfx|qbo|qif|sta|mt940|940|swi|xlsx|xls|ods)$/i;
const statementTypes = /ofx|qfx|qbo|qif/i;

// Most files of these kinds are something else, so the name or the site must suggest a statement too.
const generalEndings = /\.(pdf|zip|xml|txt|html?)$/i;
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
  return (
    statementEndings.test(name) ||
    statementTypes.test(download.mime ?? "") ||
    (generalEndings.test(name) && (isFromBank || statementWords.test(name)))
  );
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
