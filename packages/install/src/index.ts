export { readAppFile } from "./disk/app-file.ts"
export { applyPlan, type Write } from "./disk/apply.ts"
export { type Change, changeOf, kindOf } from "./disk/change.ts"
export { tryLock, withLock } from "./disk/lock.ts"
export { planAndApply } from "./disk/plan-and-apply.ts"
export {
  chooseSettings,
  docsFolder,
  docsSettings,
  HOME,
  type Settings,
  savedSettings,
} from "./disk/settings.ts"
export { urlPattern } from "./disk/url-pattern.ts"
export { pageExtension } from "./generate/generated-file.ts"
export { shellData } from "./generate/site-data.ts"
export { hostContent } from "./host/host-content.ts"
export { hostedProject } from "./host/hosted-project.ts"
export { linkPublicFolder } from "./host/public-folder.ts"
export { hasGeneratedPreview, routeOfInstall } from "./marked-files.ts"
export { type Plan, planInstall } from "./plan.ts"
export { planHost, removeHosts } from "./plan-host.ts"
export { presentSettings } from "./present-install.ts"
export { recordingChanges } from "./recording-files.ts"

export { asApplied, type Written } from "./written.ts"
