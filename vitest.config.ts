import { defineConfig } from "vitest/config"

export default defineConfig({
  test: {
    include: ["packages/**/*.test.{ts,tsx}"],
    // Most tests start a compiler. This only ends a hang; speed is not what they check.
    testTimeout: 120_000,
    hookTimeout: 120_000,
  },
})
