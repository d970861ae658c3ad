import { readdirSync, readFileSync, statSync } from "node:fs";
import path from "node:path";
import { zipSync } from "fflate";

const maxBytes = 150_000;

/** The same files always give the same bytes. */
export function zip(folder: string): Uint8Array {
  const files = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((name) => statSync(path.join(folder, name)).isFile())
    .sort()
    .map((name) => [name.replaceAll(path.sep, "/"), readFileSync(path.join(folder, name))]);
  const bytes = zipSync(Object.fromEntries(files), { level: 9, mtime: new Date(2000, 0, 1) });
  if (bytes.length > maxBytes) {
    throw new Error(`${folder} zips to ${bytes.length} bytes, and the limit is ${maxBytes}.`);
  }
  return bytes;
}
