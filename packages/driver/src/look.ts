// For tools that keep a site open, and look at one thing after another in it.
export { installInspector } from "./look/inspector.ts"
export { type KeptSite, keepSite } from "./look/kept-site.ts"
export { createLoader, type Loaded, type Loader, type Subject } from "./look/loader.ts"
export { type SourcePosition, sourcePositions } from "./look/source-positions.ts"
