// Reads the theme of an app on Tailwind 3: the values of its config, and the variables of its CSS.
import { classKeyOf, type Diagnostic, type Token } from "@vitrine/manifest"
import { colorUtility, namespaceOf } from "@vitrine/tokens/namespaces"
import { decl, root as emptyRoot, parse } from "postcss"
import selectorParser from "postcss-selector-parser"
import { lazy } from "../cache/memoize.ts"
import { readText } from "../project/text-file.ts"
import type { CompiledTheme, ThemeVariable } from "./compile-theme.ts"
import { locateKey, readConfigSyntax } from "./config-syntax.ts"
import type { ConfigValue } from "./config-values.ts"
import type { PageStyles } from "./entry.ts"
import { printSheet } from "./print-sheet.ts"
import { type Rule, readRules } from "./rules.ts"
import { compileSkippingErrors } from "./skip-errors.ts"
import { displayPath, nodesIn, originOf, type SheetNode, type Stylesheet } from "./stylesheet.ts"
import type { DesignSystem } from "./tailwind.ts"
import type { Tailwind3 } from "./tailwind3.ts"

interface Input extends PageStyles {
  root: string
  configPath?: string
}

/** Compiles each of the page's stylesheets separately, as Next does. Throws if the entry does not compile. */
export async function compileConfig(
  { entry, sheets, root, configPath }: Input,
  tailwind: Tailwind3,
  diagnostics: Diagnostic[],
): Promise<CompiledTheme> {
  const compile = (sheet: Stylesheet) =>
    compileSkippingErrors(sheet, sheet.file.startsWith("node_modules/") ? [] : diagnostics, async (omit) => {
      const printed = printSheet(sheet, { forTailwind: false, omit })
      return { ...printed, written: printed.css, css: await tailwind.buildTheme(printed.css) }
    })
  const main = await compile(entry)
  const outputs = []
  for (const sheet of sheets) {
    const plain = () => printSheet(sheet, { forTailwind: false })
    outputs.push(sheet === entry ? main : usesTailwind(sheet) ? await compile(sheet).catch(plain) : plain())
  }
  const page = readRules(outputs)
  const input = { css: main.written, base: main.base, imports: [] }
  const system = await tailwind.designSystem(input)

  const sourceOf = locator(root, configPath, tailwind)
  const variables = [...tailwind.values.values()].map((each): ThemeVariable => {
    const className = classNameOf(each, system)
    let { value } = each
    if (className && each.key[0] === "animation") {
      // The class has the keyframes, and its animation has their name with any prefix.
      const rules = parse(system.cssOf(className) ?? "")
      rules.walkAtRules("keyframes", (node) => void page.keyframes.set(node.params, node))
      rules.walkDecls("animation", (node) => {
        value = node.value
      })
    }
    return {
      name: each.name,
      inline: true,
      reference: true,
      assignment: { name: each.name, value, important: false, order: 0, sheetNode: sourceOf(each) },
      config: { key: each.key, className, paired: each.paired },
    }
  })
  return { ...page, variables, tailwind: { system, darkRules: darkVariantRules(system), input, sources: [] } }
}

function usesTailwind(sheet: Stylesheet): boolean {
  return nodesIn(sheet).some(({ node }) =>
    node.type === "decl" ? node.value.includes("theme(") : node.type === "atrule" && node.name === "tailwind",
  )
}

/** Returns a function that says where a value is written, as a node that has its line, comments and origin. */
function locator(root: string, configPath: string | undefined, tailwind: Tailwind3) {
  const sheetAt = (path: string, origin?: Token["origin"]): Stylesheet => {
    const file = displayPath(root, path)
    return { path, file, origin: origin ?? originOf(file), root: emptyRoot(), imports: new Map() }
  }
  const paths = [...new Set([...(configPath ? [configPath] : []), ...tailwind.modules])]
  const properties = paths.flatMap((path) => {
    const sheet = sheetAt(path)
    return readConfigSyntax(path, readText(path)).properties.map((property) => ({ ...property, sheet }))
  })
  const inherited = lazy(tailwind.inheritedValues)
  const somewhereIn = (origin?: Token["origin"]): SheetNode => ({
    node: decl({ prop: "key", value: "" }),
    sheet: sheetAt(configPath ?? root, origin),
  })

  return ({ name, key, raw, value, isDefault }: ConfigValue): SheetNode => {
    const found = locateKey(properties, key, raw)
    if (isDefault && !(found?.isExact && found.property.literal)) return somewhereIn("tailwind")
    if (found?.isExact) return found.property
    if (inherited().get(name)?.value === value) return somewhereIn("package")
    if (!found) return somewhereIn()
    // The comments beside a group do not describe each of its keys.
    return { sheet: found.property.sheet, node: found.property.node.clone() }
  }
}

/** A class that Tailwind confirms to hold this value, and not that of another section with the same key. */
function classNameOf({ name, key }: ConfigValue, system: DesignSystem): string | undefined {
  const suffix = classKeyOf(key)
  if (key[0] === "screens") return suffix + system.separator
  const { utility, key: own = "", name: namespace } = namespaceOf(name) ?? {}
  const others =
    namespace === "--color" ? ["bg", "text", "border"] : namespace === "--spacing" ? ["m", "w"] : []
  return [namespace === "--color" ? colorUtility(own) : utility, ...others]
    .flatMap((root) => (root ? (system.prefix ?? "") + (suffix ? `${root}-${suffix}` : root) : []))
    .find((each) => system.cssOf(each) && system.parse(each).some(({ tokens }) => tokens?.includes(name)))
}

/** What `dark:` compiles to, as if the class were on any element of the page. */
function darkVariantRules(system: DesignSystem): Rule[] {
  const className = `dark${system.separator}[order:0]`
  const onAnyElement = selectorParser((selectors) =>
    selectors.walkClasses((node) => {
      if (node.value === className) node.replaceWith(selectorParser.pseudo({ value: ":is(*)" }))
    }),
  )
  const rules = parse(system.cssOf(className) ?? "")
  rules.walkRules((rule) => {
    rule.selector = onAnyElement.processSync(rule.selector)
  })
  return readRules([{ css: String(rules), untag: (name) => ({ name }) }]).rules
}
