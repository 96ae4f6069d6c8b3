// Exports overrides from the browser: as CSS, and as a file for `vitrine import`.

import type { ConfigEdit, Json, ModeMark } from "@vitrine/manifest"
import { formatOverride, groupBy, isJsonObject } from "@vitrine/manifest"
import { configEdit, printConfigEdits } from "../config-edits.ts"
import { isInConfig } from "../config-keys.ts"
import { appliesIn, type PageState, pageStates } from "./page-states.ts"
import type { Overrides } from "./resolve.ts"
import { type TableToken, variableOf } from "./table.ts"

export const SAVED_FILE = "tried-tokens.json"
const FORMAT = "vitrine-tried"
const VERSION = 1

export function savedText({ entries }: Overrides): string {
  const tried = entries.flatMap(({ refusal, name, mode, value }) => (refusal ? [] : { name, mode, value }))
  const about = `Apply with: npx next-vitrine import ${SAVED_FILE} --write`
  return `${JSON.stringify({ format: FORMAT, version: VERSION, about, tried }, null, 2)}\n`
}

export const isSaved = (document: Record<string, Json>) => document.format === FORMAT

/** Parses a saved file into overrides in the URL format, or returns an error. */
export function readSaved({ version, tried }: Record<string, Json>): string[] | { fault: string } {
  if (version !== VERSION)
    return {
      fault: `has version ${JSON.stringify(version)}, and only ${VERSION} is known.\n  Update next-vitrine.`,
    }
  const entries = (Array.isArray(tried) ? tried : [null]).map((entry) => {
    const { name, mode = "", value } = isJsonObject(entry) ? entry : {}
    const isWhole = typeof name === "string" && typeof mode === "string" && typeof value === "string"
    return isWhole ? formatOverride({ name, mode, value }) : undefined
  })
  return entries.every((entry) => entry !== undefined)
    ? entries
    : { fault: 'must list under "tried" a name and a value for each token.\n  Save it from the docs again.' }
}

/** Escapes a name for a stylesheet: `--spacing-1\.5`. */
export const escaped = (name: string) => name.replace(/[^\p{L}\p{N}_-]/gu, "\\$&")

export function marksSelector(marks: ModeMark[]): string {
  return marks
    .map((mark) =>
      mark.kind === "class" ? `.${escaped(mark.name)}` : `[${mark.name}=${JSON.stringify(mark.value)}]`,
    )
    .join("")
}

/** The preludes of a mode's rule, outermost first: [":root.dark"], or an at-rule followed by a selector. */
export function ruleFor(
  { marks, prefersDark, unless = [] }: Omit<PageState, "mode">,
  onBody = false,
): string[] {
  const [html, body] = ["html", "body"].map((element) => {
    const excluded = unless.filter(({ on }) => on === element).map((mark) => marksSelector([mark]))
    return (
      marksSelector(marks.filter(({ on }) => on === element)) +
      (excluded.length > 0 ? `:not(${excluded.join(", ")})` : "")
    )
  })
  const selector = `:root${html}${body || onBody ? ` body${body}` : ""}`
  return prefersDark ? ["@media (prefers-color-scheme: dark)", selector] : [selector]
}

export function ruleLines(preludes: string[], declarations: string[]): string[] {
  return preludes.reduceRight(
    (inner, prelude) => [`${prelude} {`, ...inner.map((line) => `  ${line}`), "}"],
    declarations,
  )
}

/**
 * CSS to append to the app's stylesheet. It redeclares the value of any mode that the new rules would
 * otherwise change.
 */
export function toCss(overridden: Overrides): string {
  const states = pageStates(overridden.table.switches)
  const tokens = [...new Set(overridden.edits().map(({ token }) => token))]
  const declarations = tokens
    .filter((token) => !isInConfig(token))
    .flatMap((token) => declarationsFor(overridden, token, states))
    .sort((a, b) => states.indexOf(a.state) - states.indexOf(b.state))
  const blocks = [...groupBy(declarations, ({ preludes }) => preludes.join("\n"))].map(([opening, own]) => {
    const lines = own.map(({ property, value }) => `${escaped(property)}: ${value};`)
    return ruleLines(opening.split("\n"), lines).join("\n")
  })
  const inConfig = tokens.filter(isInConfig).map((token) => configEditOf(overridden, token))
  if (inConfig.length > 0) {
    const file = overridden.table.tailwind3?.config ?? "tailwind.config.js"
    const comment = `These values are not in the CSS. Merge them into ${file}:\n\n${printConfigEdits(inConfig)}`
    blocks.push(`/* ${comment.replaceAll("*/", "* /")}\n*/`)
  }
  return `${blocks.join("\n\n")}\n`
}

/** The edit to Tailwind 3's config for an overridden token, or for one of the values that are paired with it. */
export function configEditOf({ table, writtenIn, tokenOf }: Overrides, token: TableToken): ConfigEdit {
  const owner = tokenOf(token.name.replace(/(?<=.)--.*/, "")) ?? token
  const paired = table.tokens
    .filter(({ name }) => name.startsWith(`${owner.name}--`))
    .map((each) => [each.name.slice(owner.name.length + 2), writtenIn(each, "default")])
  return configEdit(owner.configKey ?? [], writtenIn(owner, "default"), Object.fromEntries(paired))
}

interface Declaration {
  state: PageState
  preludes: string[]
  property: string
  value: string
}

/** The specificity of a state's rule, not counting `:root`. */
const specificityOf = ({ marks, unless = [] }: PageState) => marks.length + Math.min(unless.length, 1)

function declarationsFor(overridden: Overrides, token: TableToken, states: PageState[]): Declaration[] {
  const inTheme: Declaration[] = []
  const inRules: Declaration[] = []
  for (const state of states) {
    const value = overridden.writtenIn(token, state.mode) || "initial"
    const onBody = overridden.isOnBody(token, state.mode)
    const isEdited = overridden.editIn(token, state.mode)?.mode === state.mode
    if (state.mode === "default" && !onBody && token.themed && token.inline !== false) {
      // Tailwind adds its prefix to what `@theme` declares.
      const preludes = [token.inline ? "@theme inline" : "@theme"]
      if (isEdited) inTheme.push({ state, preludes, property: token.name, value })
      continue
    }
    const rule = state.mode === "default" ? { ...state, marks: [] } : state
    const winner = inRules
      .filter((each) => appliesIn(each.state, state))
      .sort((a, b) => specificityOf(a.state) - specificityOf(b.state))
      .at(-1)
    const isMissing = isEdited && winner?.state.mode !== state.mode
    if (isMissing || (winner && winner.value !== value))
      inRules.push({ state: rule, preludes: ruleFor(rule, onBody), property: variableOf(token), value })
  }
  return [...inTheme, ...inRules]
}
