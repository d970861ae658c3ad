import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "target/e2e",
  reporter: "list",
  // One worker shares one service. The time limits are only there to end a hang, on however busy a machine.
  workers: 1,
  timeout: 240_000,
  expect: { timeout: 45_000 },
  forbidOnly: true,
  projects: [
    { name: "tests", testDir: "e2e", testMatch: "*.spec.ts" },
    { name: "screenshots", testDir: "scripts", testMatch: "screenshots.ts" },
  ],
});
