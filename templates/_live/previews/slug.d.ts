import type { LivePreview } from "../../../packages/ui/src/stage/live-preview.ts"

export const preview: LivePreview
