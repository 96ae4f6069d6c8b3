import { isReadBy, namespaceOf } from "@vitrine/tokens/namespaces"
import { referencesIn } from "@vitrine/tokens/references"
import type { SheetNode } from "./stylesheet.ts"
import type { DesignSystem, ParsedClass, Variant } from "./tailwind.ts"
import { namesInThemeCalls } from "./theme-calls.ts"

/** The parts of the theme that the app's source uses. */
export interface ThemeUsage {
  uses(token: string, variable: string): boolean
  usesDark: boolean
  spacingSteps: number[]
  /** The tokens whose values Tailwind 3 copies into the page's own rules. */
  applied: string[]
}

/** Tailwind 3's Preflight has copies of these. */
function inPreflight({ entries }: DesignSystem): string[] {
  const hasBorderColor = entries.some(({ name }) => name === "--border-color")
  return ["--font-sans", "--font-mono", hasBorderColor ? "--border-color" : "--color-gray-200"]
}

/** The classes, variants and variables that the app's CSS uses. */
export interface CssWords {
  classes: string[]
  variants: string[]
  variables: string[]
  /** The tokens that `theme()` and `screen()` name. */
  called: string[]
}

export function wordsInCss(sheetNodes: SheetNode[]): CssWords {
  const nodes = sheetNodes
    .filter(({ sheet }) => !sheet.file.startsWith("node_modules/"))
    .map(({ node }) => node)
  const paramsOf = (name: string) =>
    nodes.flatMap((node) => (node.type === "atrule" && node.name === name ? node.params.split(/\s+/) : []))
  const variables = nodes.flatMap((node) => (node.type === "decl" ? referencesIn(node.value) : []))
  const called = nodes.flatMap((node) =>
    namesInThemeCalls(node.type === "decl" ? node.value : node.type === "atrule" ? node.params : ""),
  )
  return {
    classes: paramsOf("apply"),
    variants: [...paramsOf("variant"), ...paramsOf("screen")],
    variables: [...new Set(variables)],
    called: [...new Set(called)],
  }
}

/** `candidates` are the words that Tailwind's scanner found. */
export function readUsage(system: DesignSystem, candidates: string[], css: CssWords): ThemeUsage {
  const classes = [...candidates, ...css.classes].flatMap(system.parse)
  const variants: Variant[] = [
    ...classes.flatMap((parsed) => parsed.variants),
    ...css.variants.map((root) => ({ root })),
  ]
  const variables = new Set([
    ...candidates.filter((candidate) => candidate.startsWith("--")),
    ...classes.flatMap(({ value }) => (value?.includes("var(") ? referencesIn(value) : [])),
    ...css.variables,
  ])
  const rootsByValue = new Map<string, Set<string>>()
  for (const { root, value = "" } of classes)
    rootsByValue.set(value, (rootsByValue.get(value) ?? new Set()).add(root))
  const isConfig = system.version === 3
  const spacingSteps = isConfig ? [] : stepsOf(system, classes)
  const copiedBy = (some: ParsedClass[]) => some.flatMap(({ tokens = [] }) => tokens)
  const applied = isConfig ? [...copiedBy(css.classes.flatMap(system.parse)), ...css.called] : []
  const copied = new Set([...applied, ...copiedBy(classes), ...candidates.flatMap(namesInThemeCalls)])

  function uses(token: string, variable: string): boolean {
    if (isConfig ? copied.has(token) : variables.has(variable)) return true
    if (token === "--spacing") return spacingSteps.length > 0
    const namespace = namespaceOf(token)
    if (!namespace) return false
    const { name, key } = namespace
    const inVariant = (roots: string[]) =>
      variants.some(({ root = "", value }) => value === key && roots.includes(root))
    if (name === "--breakpoint") return variants.some(({ root }) => root === key) || inVariant(["min", "max"])
    if (isConfig) return false
    if (name === "--container" && inVariant(["@", "@min", "@max"])) return true
    return [...(rootsByValue.get(key) ?? [])].some((root) => isReadBy(token, root))
  }

  return {
    uses,
    spacingSteps,
    applied: isConfig ? [...new Set([...applied, ...inPreflight(system)])] : [],
    usesDark: variants.some(({ root }) => root === "dark"),
  }
}

/** The numbers in `p-4` and `-mt-1.5`, but not in `z-10` or `duration-200`. */
function stepsOf(system: DesignSystem, classes: ParsedClass[]): number[] {
  const numeric = classes.filter(({ value }) => Number(value) > 0)
  const prefix = system.prefix ? `${system.prefix}:` : ""
  // No theme has a token for this step, so a utility that accepts it multiplies `--spacing`.
  const multiplies = (root: string) => system.cssOf(`${prefix}${root}-997.25`)?.includes("997.25)")
  const roots = new Set([...new Set(numeric.map(({ root }) => root))].filter(multiplies))
  const steps = numeric.filter(({ root }) => roots.has(root)).map(({ value }) => Number(value))
  return [...new Set(steps)].filter((step) => step % 0.25 === 0).sort((a, b) => a - b)
}
