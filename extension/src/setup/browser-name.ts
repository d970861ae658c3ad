import { inExtension } from "../api/credentials";

// Most browsers also claim to be the ones further down.
const browsers = { Firefox: "Firefox/", Edge: "Edg/", Chrome: "Chrome/", Safari: "Safari/" };
const systems = { Android: "Android", iOS: "like Mac OS", Windows: "Windows", macOS: "Mac OS", Linux: "Linux" };

const firstIn = (marks: Record<string, string>) =>
  Object.entries(marks).find(([, mark]) => navigator.userAgent.includes(mark))?.[0];

/** How this browser is named in the owner's list. */
export function browserName(): string {
  const system = firstIn(systems);
  return `${inExtension ? "Extension" : "Page"} in ${firstIn(browsers) ?? "a browser"}${system ? ` on ${system}` : ""}`;
}
