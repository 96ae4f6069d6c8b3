export { type SyncResult, sync } from "./sync.ts"
