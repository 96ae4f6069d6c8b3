// A program starts a session, opens a site in it, and runs one job for each preview:
//
//   await withSession({ urls: [url] }, async (session) => {
//     const site = await openSite(session, project, settings, { url })
//     await runJobs(slugs, {
//       concurrency: 2,
//       async run(slug, tabOn) {
//         const preview = await tabOn(site).open(slug)
//         const outcome = await preview.wait({ animations: "cancel" })
//       },
//       onFailure(slug, error) {},
//     })
//   })

export { type Clip, type Outcome, PHONE, VIEWPORT } from "@vitrine/runtime/compare/for-driver"
export { hideSecret, hideSecretIn } from "./browser/bypass.ts"
export { unlessHung } from "./browser/hang.ts"
export { type Session, withSession } from "./browser/session.ts"
export { SIGN_IN_ADVICE, type SignIn, type SignInOptions, signInFor } from "./browser/sign-in.ts"
export { runJobs, type TabOn } from "./preview/run-jobs.ts"
export { screenshot, stableScreenshot } from "./preview/screenshot.ts"
export type { Preview, PreviewTab } from "./preview/tab.ts"
export { runTest, type TestCase, withTestPages } from "./preview/test.ts"
export { installTracer } from "./preview/tracer.ts"
export { findViolations, type Violation } from "./preview/violations.ts"
export { ANIMATION_MS, describeFailure, NO_STAGE, NoOutcomeError } from "./preview/wait.ts"
export { checkAddress, servedManifest } from "./server/find-docs.ts"
export { DRIVER_HOST, openSite, SHOWN_IN_HOST, type Site, tourSlugs } from "./server/site.ts"
