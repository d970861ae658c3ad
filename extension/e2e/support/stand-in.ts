import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { createServer } from "node:https";
import { tmpdir } from "node:os";
import path from "node:path";
import { listen, stop } from "./listen";
import { javaTool } from "./tiffin";

export const lunchMoneyHost = "my.lunchmoney.app";

const passphrase = "throwaway";

// Node cannot make a certificate, but the JDK that runs the jar can.
function throwawayCertificate(): Buffer {
  const folder = mkdtempSync(path.join(tmpdir(), "tiffin-e2e-"));
  const store = path.join(folder, "stand-in.p12");
  const options = [
    "-genkeypair",
    "-keyalg",
    "EC",
    "-dname",
    "CN=stand-in",
    "-keystore",
    store,
    "-storepass",
    passphrase,
  ];
  execFileSync(javaTool("keytool"), options, { stdio: "pipe" });
  const certificate = readFileSync(store);
  rmSync(folder, { recursive: true });
  return certificate;
}

/** Runs in the browser. Like Lunch Money, it changes pages without loading them. */
function singlePageApp() {
  function show() {
    const hasTable = location.pathname.startsWith("/transactions") && !location.search;
    const table = Object.assign(document.createElement("table"), { className: "p-transactions-table" });
    table.insertRow().insertCell().append("Transactions would be here.");
    document.querySelector("main")?.replaceChildren(hasTable ? table : "Something else would be here.");
  }
  document.querySelector("nav")?.addEventListener("click", (event) => {
    if (event.target instanceof HTMLAnchorElement) {
      event.preventDefault();
      history.pushState(null, "", event.target.href);
      show();
    }
  });
  addEventListener("popstate", show);
  show();
}

/** A page of our own in the place of Lunch Money's. */
export async function startStandIn() {
  const page = `${readFileSync("e2e/support/stand-in.html", "utf8")}<script>(${singlePageApp})()</script>`;
  const server = createServer({ pfx: throwawayCertificate(), passphrase }, (_, reply) => {
    reply.writeHead(200, { "Content-Type": "text/html" }).end(page);
  });
  return { port: await listen(server), stop: () => stop(server) };
}
