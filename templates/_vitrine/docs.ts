import { builtAt } from "../_live/built-at.ts"
import { site } from "../_live/site.ts"

export const docs = { ...site, builtAt }
