import type { LiveIcons } from "../../packages/ui/src/stage/live-preview.ts"

export const icons: LiveIcons["icons"]
export const switches: LiveIcons["switches"]
