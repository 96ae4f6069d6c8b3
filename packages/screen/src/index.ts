export {
  type Catalog,
  catalogOf,
  type Entry,
  entriesIn,
  entryOf,
  primitiveTag,
  providersAround,
  requiredHandlers,
  revivedProps,
  takesChildren,
} from "./catalog.ts"
export { checkScreen } from "./check.ts"
export { bestExample, entryExample } from "./example.ts"
export { heldValue, heldValuesIn } from "./held-values.ts"
export { parentsOf } from "./html-nesting.ts"
export { MAX_LINK, readScreenQuery, SCREEN_PARAMS, screenQuery } from "./link.ts"
export { htmlOf, misplacement, nestingFaults } from "./nesting.ts"
export { pageCode } from "./page.ts"
export { type ParsedScreen, parseScreen } from "./parse.ts"
export { type PartParents, partParentsOf } from "./part-parents.ts"
export { PRIMITIVES, type PrimitiveName, renderPrimitive } from "./primitives.ts"
export { printScreen } from "./print.ts"
export { reopen } from "./reopen.ts"
export { requiredAncestorsOf } from "./required-ancestors.ts"
export { missingProps, unknownComponent, unknownProp } from "./tag-errors.ts"
export {
  isElement,
  isJsxValue,
  isRefValue,
  mapEmbedded,
  nodeAt,
  SCREEN_LIMITS,
  type ScreenElement,
  type ScreenFault,
  type ScreenNode,
  type ScreenPath,
  type ScreenValue,
  tagsIn,
} from "./tree.ts"
export { repositoryKeys } from "./trusted-values.ts"
