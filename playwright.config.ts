import { defineConfig } from "@playwright/test"
import { findChromium } from "./dist/chromium.js"

export default defineConfig({
  globalSetup: "./test/support/install-package.ts",
  // Every test drives a Next server, and two cores hold no more than one.
  workers: 1,
  // These only end a hang. Speed is not what the tests check.
  timeout: 420_000,
  expect: { timeout: Number(process.env.VITRINE_TEST_PATIENCE ?? 90_000) },
  forbidOnly: Boolean(process.env.CI),
  reporter: "list",
  use: {
    launchOptions: { executablePath: findChromium() },
    viewport: { width: 1280, height: 800 },
    permissions: ["clipboard-read", "clipboard-write"],
    actionTimeout: 90_000,
  },
  projects: [
    { name: "dev", testDir: "test/browser" },
    { name: "preview", testDir: "test/browser" },
    { name: "apps", testDir: "test/apps" },
  ],
})
