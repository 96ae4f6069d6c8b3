import { defineConfig } from "@playwright/test"

// `npm run test:agents`. These take minutes, so CI runs only the shorter test/apps/agents.spec.ts.
export default defineConfig({
  globalSetup: "../support/install-package.ts",
  outputDir: "../../test-results",
  timeout: 1_800_000,
  workers: 1,
  reporter: "list",
})
