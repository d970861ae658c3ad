import { defineConfig } from "@playwright/test";

export default defineConfig({
  outputDir: "target/e2e",
  reporter: "list",
  // One worker shares one service. The time limits only end a hang: they outlast a busy machine, and a wait for quota.
  workers: 1,
  timeout: 120_000,
  expect: { timeout: 15000 },
  forbidOnly: true,
  projects: [
    { name: "tests", testDir: "e2e", testMatch: "*.spec.ts" },
    { name: "screenshots", testDir: "scripts", testMatch: "screenshots.ts" },
  ],
});
