export {
  type GeneratedTheme,
  generateTheme,
  modesOf,
  tokenRoles,
} from "./generate.ts"
export { type NewMode, withModes } from "./new-mode.ts"
export {
  formatOptions,
  LEVELS,
  parseOptions,
  SEED_ROLES,
  type SeedRole,
  type ThemeOptions,
} from "./options.ts"
export type { ThemeSource } from "./palette.ts"
export type { RatedPair, TokenRoles } from "./report.ts"
