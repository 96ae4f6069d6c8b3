import type { Project, Token } from "@vitrine/manifest"
import type { AppStyles } from "./app-styles.ts"
import { ruleKeysOf } from "./rule-tokens.ts"
import { definesVariable } from "./style-uses.ts"

const PAGE_ELEMENTS = ["<html>", "<body>"]
/** Tailwind's base styles give this font to the page. */
const PAGE_FONT = "--font-sans"

/** The tokens that style `<html>` and `<body>`, with their aliases. Every preview inherits from those elements. */
export function readPageTokens({ rootLayout }: Project, styles: AppStyles, stylesheets: string[]): string[] {
  const [index, ruleTokens] = [styles.index(), styles.ruleTokens()]
  let element = ""
  const inLayout = styles
    .usesIn(rootLayout)
    .toSorted((a, b) => a.start - b.start)
    .filter((use) => {
      if (use.kind === "element" && use.text.startsWith("<")) element = use.text
      return PAGE_ELEMENTS.includes(element)
    })
  // A rule for `html`, `body` or `:root` is under no class and no element.
  const inRules = stylesheets
    .filter((file) => styles.files.includes(file))
    .flatMap((file) => styles.usesIn(file))
    .filter((use) => use.under?.length === 0 && !(use.kind === "value" && definesVariable(use)))
  const onPage = [...inLayout, ...inRules]
  const keys = onPage.flatMap((use) => ruleKeysOf(use, index))
  const names = new Set([PAGE_FONT, ...keys.flatMap((key) => ruleTokens.get(key) ?? [])])
  // No class names a default of Tailwind 3's, such as the duration of every transition.
  const isDefault = ({ name, configKey }: Token) => configKey && name.startsWith("--default-")
  const direct = [
    ...[...index.byName.values()].filter((token) => names.has(token.name) || isDefault(token)),
    ...onPage.flatMap(index.namedBy),
  ]
  return [...index.withAliases(direct)].map(({ name }) => name).sort()
}
