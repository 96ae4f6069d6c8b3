// Compares the two sides of a preview, for the Changes page and for `diff --visual`. It is the only part of the
// runtime that the driver and the commands import, so nothing here touches the DOM until it is called.
export { type Cause, causeText, distinct } from "./causes/explain.ts"
export { type ReadSource, withDefaults } from "./changed-defaults.ts"
export { clipOf, compareShot, isSameComparison, type ShotComparison } from "./compare-shot.ts"
export { pin, pinOptions } from "./page/pin.ts"
export { type DomSnapshot, readSnapshot, SNAPSHOT_OPTIONS } from "./page/read-snapshot.ts"
export { type Outcome, type SettleOptions, settle } from "./page/settle.ts"
export * from "./session.ts"
export { PLAIN_SHEET, type Sheet } from "./sheets.ts"
export { planShots, type Shot } from "./shots.ts"
export * from "./subject.ts"
