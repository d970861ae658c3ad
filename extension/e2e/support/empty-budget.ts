import { spawn } from "node:child_process";
import { once } from "node:events";
import path from "node:path";
import { createInterface } from "node:readline";
import { jar, javaTool, quickStart, requireBuilt } from "./tiffin";

export const token = "tiffin-sandbox-token";

const testClasses = path.resolve("../backend/target/test-classes");

/** The sandbox, for what the demo cannot show: an empty budget, a token that stops working, a refused row and an outage. */
export async function startEmptyBudget() {
  requireBuilt(testClasses);
  const classPath = jar + path.delimiter + testClasses;
  const child = spawn(javaTool("java"), [...quickStart, "-cp", classPath, "app.tiffin.sandbox.SandboxProcess"]);
  child.stderr.pipe(process.stderr, { end: false });
  const lines = createInterface(child.stdout);
  const [url] = await once(lines, "line");

  async function order(line: string) {
    child.stdin.write(`${line}\n`);
    await once(lines, "line");
  }

  return {
    url: String(url),
    order,
    stop: () => child.stdin.end(),

    async call(method: string, route: string, body?: object): Promise<unknown> {
      const headers = { Authorization: `Bearer ${token}` };
      return (await fetch(url + route, { method, headers, body: JSON.stringify(body) })).json();
    },
  };
}
