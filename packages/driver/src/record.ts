// The parts of the driver that only `vitrine record` needs.
export { sessionSecrets } from "./browser/bypass.ts"
export { blockSignOut, type PageVisit, visitPage } from "./record/app-page.ts"
export { watchPerson } from "./record/headed.ts"
export { readLayoutResponses } from "./record/layout.ts"
export { installRecorder, type RecorderSetup, usedResponses } from "./record/recorder.ts"
export { logResponses, type ResponseLog } from "./record/responses.ts"
export { reuseResponses } from "./record/reuse-responses.ts"
export { openApp, type SignedInApp } from "./server/app-server.ts"
