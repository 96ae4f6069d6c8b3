export { variantsOf, withLength } from "./conditions.ts"
export { reaches } from "./edits.ts"
export { isCompiled, rewriterOf, type Utility, utilityOf } from "./inlined-values.ts"
export { includesMode, modeOfRoot, type PageState, pageStates } from "./page-states.ts"
export { type Entry, type Overrides, resolveOverrides, tokenRefusal } from "./resolve.ts"
export {
  configEditOf,
  escaped,
  isSaved,
  marksSelector,
  readSaved,
  ruleFor,
  ruleLines,
  SAVED_FILE,
  savedText,
  toCss,
} from "./saved.ts"
export {
  declarationsOf,
  type LoadTokens,
  ownValue,
  type TableToken,
  type TokenTable,
  tokenTable,
  variableOf,
} from "./table.ts"
export type { CssValidator } from "./validate.ts"
