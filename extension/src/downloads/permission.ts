import { inExtension } from "../api/credentials";
import { inPanel } from "../app/route";

const downloads: chrome.permissions.Permissions = { permissions: ["downloads"] };
const files = { origins: ["file:///*"] };

/** The panel is a frame in Lunch Money's page, where a browser may withhold permissions and storage. */
export const canCatchDownloads = inExtension && !inPanel;

/** The permission is the setting, so that taking it away in the browser turns the feature off too. */
export const isCatching = () => chrome.permissions.contains(downloads);

/** Chrome lets an extension ask for files only once the user has allowed that on its details page. */
export type FileAccess = "granted" | "askable" | "switched off" | "unsupported";

export async function fileAccess(): Promise<FileAccess> {
  if (!chrome.runtime.getManifest().optional_host_permissions?.includes(files.origins[0])) {
    return "unsupported";
  }
  if (!(await chrome.extension.isAllowedFileSchemeAccess())) {
    return "switched off";
  }
  return (await chrome.permissions.contains(files)) ? "granted" : "askable";
}

const permissionsFor = (access: FileAccess) =>
  access === "askable" || access === "granted" ? { ...downloads, ...files } : downloads;

/** Call it before any `await`: browsers only ask the user straight after a click. */
export const startCatching = (access: FileAccess) => chrome.permissions.request(permissionsFor(access));

export const stopCatching = (access: FileAccess) => chrome.permissions.remove(permissionsFor(access));
