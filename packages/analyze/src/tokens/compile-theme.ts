import type { Diagnostic } from "@vitrine/manifest"
import { namespaceOf } from "@vitrine/tokens/namespaces"
import { unescapeName } from "@vitrine/tokens/references"
import type { ChildNode } from "postcss"
import { tidyValue } from "./css-value.ts"
import type { PageStyles } from "./entry.ts"
import { printSheet } from "./print-sheet.ts"
import { type Assignment, type PageCss, type Rule, readRules } from "./rules.ts"
import { parseSelectors } from "./selectors.ts"
import { compileSkippingErrors } from "./skip-errors.ts"
import { nodesIn, type SheetNode, type Stylesheet, themeBlockOf } from "./stylesheet.ts"
import type { CssInput, DesignSystem, Glob, Tailwind, ThemeEntry } from "./tailwind.ts"

/** Marks the rule in which Tailwind emits the theme. Tailwind otherwise emits only the variables in use. */
const THEME_MARK = "vitrine-theme"
/**
 * Prefixes a copy of every theme value, so that Tailwind evaluates its own functions in them and emits their
 * keyframes.
 */
const PROBE = "--vitrine-value-"

/** An entry of `@theme`. Its assignment has the name that the browser sees, with any prefix. */
export interface ThemeVariable extends Omit<ThemeEntry, "value"> {
  assignment: Assignment
  /** Set for a value of Tailwind 3's config, which is no custom property. */
  config?: { key: string[]; className?: string; paired: Record<string, string> }
}

export interface CompiledTheme extends PageCss {
  variables: ThemeVariable[]
  tailwind?: { system: DesignSystem; darkRules: Rule[]; input: CssInput; sources: Glob[] }
}

/** Reads the page's CSS as it is written, for an app without Tailwind. */
export function readPlainCss(sheets: Stylesheet[]): CompiledTheme {
  return { ...readRules(sheets.map((sheet) => printSheet(sheet, { forTailwind: false }))), variables: [] }
}

/** Compiles each of the page's stylesheets separately, as Next does. Throws if the entry does not compile. */
export async function compileTheme(
  { entry, sheets }: PageStyles,
  tailwind: Tailwind,
  diagnostics: Diagnostic[],
): Promise<CompiledTheme> {
  const main = await compileSkippingErrors(entry, diagnostics, (omit) => compileEntry(entry, tailwind, omit))
  const outputs = []
  for (const sheet of sheets) {
    outputs.push(sheet === entry ? main : await compileOther(sheet, tailwind, diagnostics))
  }
  const page = readRules(outputs)
  const { system, entries, omit, input, sources } = main

  const probed = page.rules.flatMap((rule) => rule.assignments.filter(({ name }) => name.startsWith(PROBE)))
  const values = new Map(probed.map(({ name, value }) => [name, value]))
  const host = page.rules.find((rule) => rule.assignments.some(({ name }) => name.endsWith(THEME_MARK)))
  const declared = themeDeclarations(entry, omit)
  const undeclared = entries.filter(({ name, value, inline, reference }) => {
    const { node, sheet } = declared.get(name) ?? {}
    // A config's values are inline references, and replace Tailwind's defaults.
    const isReplaced = sheet?.origin === "tailwind" && node?.type === "decl" && node.value !== value
    return !node || (inline && reference && isReplaced)
  })
  const fromModules = await moduleOrigins(entry, tailwind, omit, undeclared)
  const variables = entries.map(({ value, ...variable }, index) => ({
    ...variable,
    assignment: {
      name: system.prefix ? `--${system.prefix}-${variable.name.slice(2)}` : variable.name,
      value: values.get(PROBE + index) ?? tidyValue(value),
      important: false,
      order: host?.assignments[0]?.order ?? 0,
      sheetNode: fromModules.get(variable.name) ?? declared.get(variable.name),
    },
  }))
  const themeRule: Rule = {
    selectors: parseSelectors(":root"),
    conditions: [],
    layer: host?.layer ?? [],
    assignments: variables.filter(({ reference }) => !reference).map(({ assignment }) => assignment),
    styles: false,
  }
  const rules = page.rules.filter((rule) => rule !== host && !rule.assignments[0]?.name.startsWith(PROBE))
  return {
    ...page,
    rules: [themeRule, ...rules],
    variables,
    tailwind: { system, darkRules: darkVariantRules(system), input, sources },
  }
}

async function compileEntry(sheet: Stylesheet, tailwind: Tailwind, omit: ReadonlySet<ChildNode>) {
  const printed = printSheet(sheet, { forTailwind: true, omit })
  const system = await tailwind.designSystem(printed)
  const declared = themeDeclarations(sheet, omit)
  const entries = system.entries
    .map((entry) => ({ ...entry, name: unescapeName(entry.name) }))
    // Plugins also store their own options in the theme, such as every rule of a prose style.
    .filter(({ name }) => declared.has(name) || namespaceOf(name))
  const probes = entries.map(({ name, value }, index) => {
    return `${PROBE}${index}: ${value};${name.startsWith("--animate") ? `animation: ${value};` : ""}`
  })
  const css = `${printed.css}\n@theme static { --${THEME_MARK}: 0; }\n.probe { ${probes.join("\n")} }`
  const { untag, ...input } = printed
  return { ...(await tailwind.compile({ ...input, css })), untag, input, system, entries, omit }
}

/** Tailwind's PostCSS plugin skips a stylesheet that has none of these. */
const DIRECTIVES = /^(import|reference|theme|variant|config|plugin|apply|tailwind)$/

/** A stylesheet that does not compile is read as plain CSS, and does not affect the theme. */
async function compileOther(sheet: Stylesheet, tailwind: Tailwind, diagnostics: Diagnostic[]) {
  const plain = () => printSheet(sheet, { forTailwind: false })
  if (!nodesIn(sheet).some(({ node }) => node.type === "atrule" && DIRECTIVES.test(node.name))) return plain()
  const isOwn = !sheet.file.startsWith("node_modules/")
  return compileSkippingErrors(sheet, isOwn ? diagnostics : [], async (omit) => {
    const printed = printSheet(sheet, { forTailwind: true, omit, keepTheme: true })
    const declared = themeDeclarations(sheet, omit)
    const untag = (property: string) => {
      const { name, sheetNode } = printed.untag(property)
      return { name, sheetNode: sheetNode ?? declared.get(name) }
    }
    return { css: (await tailwind.compile(printed)).css, untag }
  }).catch(plain)
}

/** Where each theme variable is declared: in the last block, though `@theme default` yields to any other. */
function themeDeclarations(sheet: Stylesheet, omit: ReadonlySet<ChildNode>): Map<string, SheetNode> {
  const found = nodesIn(sheet).flatMap((sheetNode) => {
    const { node } = sheetNode
    const block = themeBlockOf(node)
    if (node.type !== "decl" || !block || omit.has(node)) return []
    return [{ name: unescapeName(node.prop), sheetNode, yields: block.params.split(" ").includes("default") }]
  })
  return new Map(
    found.sort((a, b) => Number(b.yields) - Number(a.yields)).map(({ name, sheetNode }) => [name, sheetNode]),
  )
}

/** The `@plugin` or `@config` that each value comes from, found by enabling them one by one. */
async function moduleOrigins(
  sheet: Stylesheet,
  tailwind: Tailwind,
  omit: ReadonlySet<ChildNode>,
  entries: ThemeEntry[],
): Promise<Map<string, SheetNode>> {
  const modules = nodesIn(sheet).flatMap(({ node, sheet }) => {
    if (node.type !== "atrule" || !["plugin", "config"].includes(node.name) || omit.has(node)) return []
    const isLocal = node.params.startsWith(".", 1)
    return [{ node, sheet: isLocal ? sheet : { ...sheet, origin: "package" as const } }]
  })
  const origins = new Map<string, SheetNode>()
  for (const [index, sheetNode] of modules.entries()) {
    const unattributed = entries.filter(({ name }) => !origins.has(name))
    if (unattributed.length === 0) break
    const later = modules.slice(index + 1).map(({ node }) => node)
    const printed = printSheet(sheet, { forTailwind: true, omit: new Set([...omit, ...later]) })
    // The CSS may not compile without a later module. The values are then attributed to that module.
    const partial =
      later.length > 0 ? await tailwind.designSystem(printed).catch(() => undefined) : { entries }
    const values = new Map(partial?.entries.map(({ name, value }) => [name, value]))
    for (const { name, value } of unattributed) if (values.get(name) === value) origins.set(name, sheetNode)
  }
  return origins
}

/** What `dark:` compiles to, as if the class were on any element of the page. */
function darkVariantRules(system: DesignSystem): Rule[] {
  const className = `${system.prefix ? `${system.prefix}:` : ""}dark:flex`
  const css = system.cssOf(className)?.replaceAll(`.${className.replaceAll(":", "\\:")}`, ":is(*)") ?? ""
  return readRules([{ css, untag: (name) => ({ name }) }]).rules
}
