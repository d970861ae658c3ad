// Makes dist/chrome and dist/firefox (unpacked), and dist/page (what the service serves, both zips included).
import { cpSync, mkdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { pathToFileURL } from "node:url";
import openapi, { astToString } from "openapi-typescript";
import { build } from "vite";
import { manifest } from "./manifest";
import { zip } from "./zip";

const source = (file = "") => path.resolve("src", file);
const dist = (file = "") => path.resolve("dist", file);

async function generateApiTypes() {
  const types = await openapi(pathToFileURL("../docs/openapi.yaml"), { defaultNonNullable: false });
  writeFileSync(source("api/schema.d.ts"), astToString(types));
}

async function buildPages(outDir: string, pages: string[]) {
  const names = "assets/[name].js";
  await build({
    root: source(),
    logLevel: "warn",
    build: {
      outDir,
      emptyOutDir: false,
      assetsInlineLimit: 0,
      cssCodeSplit: false,
      // These versions support light-dark() and CSS nesting, so neither is rewritten.
      target: ["chrome123", "firefox128", "safari17.5"],
      modulePreload: false,
      rollupOptions: {
        input: pages.map(source),
        output: { entryFileNames: names, chunkFileNames: names, assetFileNames: "assets/[name][extname]" },
      },
    },
  });
}

/** A content script cannot be a module, so each script is one classic file. */
async function buildScript(outDir: string, name: string) {
  await build({
    logLevel: "warn",
    build: {
      outDir,
      emptyOutDir: false,
      lib: { entry: source(`${name}/main.ts`), name, formats: ["iife"], fileName: () => `${name}.js` },
    },
  });
}

rmSync(dist(), { recursive: true, force: true });
await generateApiTypes();
await buildPages(dist("page"), ["index.html"]);
await buildPages(dist("chrome"), ["index.html", "popup.html"]);
// The same page under a second name: only this one may be framed, and only by Lunch Money.
cpSync(dist("chrome/index.html"), dist("chrome/panel.html"));
await buildScript(dist("chrome"), "background");
await buildScript(dist("chrome"), "content");
cpSync("icons", dist("chrome/icons"), { recursive: true });
cpSync(dist("chrome"), dist("firefox"), { recursive: true });

mkdirSync(dist("page/extension"));
for (const browser of ["chrome", "firefox"] as const) {
  writeFileSync(dist(`${browser}/manifest.json`), JSON.stringify(manifest(browser), null, 2));
  writeFileSync(dist(`page/extension/tiffin-${browser}.zip`), zip(dist(browser)));
}
