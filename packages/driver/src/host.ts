// What `dev`, `build` and `eject` need. Importing this file does not load Playwright.
export { withCleanup } from "./browser/cleanup.ts"
export { bundlerFlags } from "./server/dev-server.ts"
export { exportHost, loadHost } from "./server/host.ts"
export { checkHostPackages, missingPackages } from "./server/host-packages.ts"
