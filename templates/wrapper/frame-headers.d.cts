export { allowFrames } from "../../packages/plugin/src/frame-headers.ts"
