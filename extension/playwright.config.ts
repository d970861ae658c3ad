import { File } from "node:buffer";
import { defineConfig } from "@playwright/test";

// Node 18 has it, but not as a global.
Object.assign(globalThis, { File });

export default defineConfig({
  outputDir: "target/e2e",
  reporter: "list",
  // One worker shares one service. The time limits only end a hang: they outlast a busy machine, and a wait for quota.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 90_000 },
  forbidOnly: true,
  projects: [
    { name: "tests", testDir: "e2e", testMatch: "*.spec.ts" },
    { name: "screenshots", testDir: "scripts", testMatch: "screenshots.ts" },
    { name: "timings", testDir: "scripts", testMatch: "timings.ts", timeout: 600_000 },
  ],
});
