import { type ChildProcess, execFile, spawn } from "node:child_process";
import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { promisify } from "node:util";
import { expect } from "@playwright/test";
import type { Import, ImportStatus, PairingCode } from "../../src/api/types";
import { freePort } from "./listen";

export const jar = path.resolve("../backend/target/tiffin.jar");
export const quickStart = ["-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC"];

export const javaTool = (name: string) =>
  process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, "bin", name) : name;

export function requireBuilt(file: string) {
  if (!existsSync(file)) {
    throw new Error(`${file} is missing. Build it with: mvn -DskipTests package`);
  }
}

type Launch = { program: string[]; settings: Record<string, string> };

const fromJar: Launch = { program: [javaTool("java"), ...quickStart, "-jar", jar], settings: {} };

/** The real jar, on a port and a data folder of its own. */
export class Tiffin {
  signInLink = "";
  readonly #key = randomUUID();
  readonly #data = mkdtempSync(path.join(tmpdir(), "tiffin-e2e-"));
  #process?: ChildProcess;

  private constructor(
    readonly url: string,
    private readonly kind: "demo" | "serve",
    private readonly lunchMoneyUrl: string,
    private readonly launch: Launch,
  ) {}

  /** The demo brings its own sandbox; the address that it is given leads nowhere. */
  static async start(kind: "demo" | "serve", lunchMoneyUrl?: string, launch = fromJar): Promise<Tiffin> {
    requireBuilt(jar);
    const url = `http://127.0.0.1:${await freePort()}`;
    const tiffin = new Tiffin(url, kind, lunchMoneyUrl ?? `http://127.0.0.1:${await freePort()}`, launch);
    tiffin.signInLink = await tiffin.run(/http\S+#code=[\w-]+(?=\s)/);
    return tiffin;
  }

  /** Starts the process, and returns the first thing it prints that matches. */
  run(ready = /running at/): Promise<string> {
    const [program = "", ...options] = this.launch.program;
    const child = spawn(program, [...options, this.kind], { env: this.#environment() });
    this.#process = child;
    process.once("exit", () => child.kill());

    let output = "";
    return new Promise((resolve, reject) => {
      const hear = (text: Buffer) => {
        output += text;
        const found = ready.exec(output);
        if (found) {
          resolve(found[0]);
        }
      };
      child.stdout.on("data", hear);
      child.stderr.on("data", hear);
      // The page only says that the service met a fault. Its log says which.
      child.stderr.pipe(process.stderr, { end: false });
      child.on("error", reject);
      child.on("exit", () => reject(new Error(`Tiffin ended before it was ready:\n${output}`)));
    });
  }

  /** Runs a command beside the service. It fails unless the command succeeds. */
  async command(...words: string[]): Promise<void> {
    const [program = "", ...options] = this.launch.program;
    await promisify(execFile)(program, [...options, ...words], { env: this.#environment() });
  }

  #environment() {
    const inherited = Object.entries(process.env).filter(([name]) => !/^(TIFFIN|LUNCHMONEY)_/.test(name));
    return {
      ...Object.fromEntries(inherited),
      ...this.launch.settings,
      TIFFIN_PORT: new URL(this.url).port,
      TIFFIN_API_KEY: this.#key,
      TIFFIN_DATA: this.#data,
      LUNCHMONEY_URL: this.lunchMoneyUrl,
    };
  }

  async stop(): Promise<void> {
    if (this.#process?.kill()) {
      await once(this.#process, "exit");
    }
  }

  async discard(): Promise<void> {
    await this.stop();
    rmSync(this.#data, { recursive: true, force: true });
  }

  /** Calls the API as the owner. */
  async call<Reply>(method: string, route: string, sent?: object): Promise<Reply> {
    const isForm = sent instanceof FormData;
    const headers = {
      Authorization: `Bearer ${this.#key}`,
      ...(sent && !isForm && { "Content-Type": "application/json" }),
    };
    const reply = await fetch(`${this.url}/api/v1${route}`, {
      method,
      headers,
      body: isForm ? sent : JSON.stringify(sent),
    });
    const text = await reply.text();
    expect(reply.ok, `${method} ${route}: ${text}`).toBe(true);
    return text && JSON.parse(text);
  }

  async newCode(): Promise<string> {
    return (await this.call<PairingCode>("POST", "/pairing-codes")).code;
  }

  /** Uploads a file without the page, and waits until its import has this status. */
  async upload(file: File, fields: Record<string, string>, status: ImportStatus): Promise<string> {
    const form = new FormData();
    for (const [name, value] of Object.entries({ ...fields, file })) {
      form.set(name, value);
    }
    const { id } = await this.call<Import>("POST", "/imports", form);
    const statusNow = async () => (await this.call<Import>("GET", `/imports/${id}`)).status;
    await expect.poll(statusNow, { timeout: 180_000, intervals: [50] }).toBe(status);
    return id;
  }
}
