import { createServer } from "node:http";
import { listen, stop } from "./listen";

const statement = (payee: string) => `Date,Description,Amount\n2024-03-13,${payee},-3.00\n2024-03-14,Florist,-8.00\n`;

const page = `<!doctype html><html lang="en"><title>A made-up bank</title>
  <a href="/checking-statement.csv">By link</a>
  <form method="post" action="/card-statement.csv"><button>By form</button></form>
  <button id="script">By script</button>
  <a href="/leaflet.pdf">Leaflet</a>
  <a href="/8841.csv">Unnamed</a>
  <script>
    document.querySelector("#script").onclick = () => {
      const href = URL.createObjectURL(new Blob([${JSON.stringify(statement("Scriptorium"))}]));
      Object.assign(document.createElement("a"), { href, download: "savings #1-statement.csv" }).click();
    };
  </script>`;

const files: Record<string, string> = {
  "GET /checking-statement.csv": statement("Linkwood Books"),
  "POST /card-statement.csv": statement("Formby Shoes"),
  "GET /8841.csv": statement("Quarry Road Garage"),
  "GET /leaflet.pdf": "Our new savings account",
};

/** A bank that gives its statements in the three ways that banks do: by GET, by POST, and as a blob. */
export async function startBank() {
  const served: string[] = [];
  const server = createServer(({ method, url }, reply) => {
    const request = `${method} ${url}`;
    const file = files[request];
    if (file) {
      served.push(request);
      reply.writeHead(200, { "Content-Type": "application/octet-stream", "Content-Disposition": "attachment" });
    }
    reply.end(file ?? page);
  });
  const site = `127.0.0.1:${await listen(server)}`;
  return { site, url: `http://${site}`, served, stop: () => stop(server) };
}
