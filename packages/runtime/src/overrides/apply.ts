import {
  marksSelector,
  modeOfRoot,
  type Overrides,
  ownValue,
  resolveOverrides,
  type TableToken,
  type TokenTable,
  variableOf,
} from "@vitrine/tokens/overrides"
import { watchSheets } from "../dom/style-sheets.ts"
import { browserCss } from "./browser-css.ts"
import { rewriteRules } from "./rewrite.ts"

/** Tailwind copies an inline font into the variable that the whole page's font comes from. */
const PAGE_FONTS = { "--font-sans": "--default-font-family", "--font-mono": "--default-mono-font-family" }

/** For a stage, which gets its overrides as the text of a URL's parameters. */
export function createOverrider(table: TokenTable) {
  return {
    apply(texts: string[], mode: string) {
      const overrides = resolveOverrides(table, texts, browserCss)
      const refusals = overrides.entries.flatMap(({ name, refusal }) =>
        refusal ? `${name} is not tried. ${refusal}` : [],
      )
      return { refusals, undo: applyOverrides(overrides, document, mode) }
    },
  }
}

/**
 * Applies the overrides' CSS edits to a same-origin page that is in this mode. Returns a function that undoes
 * them.
 */
export function applyOverrides(overrides: Overrides, page: Document, mode: string): () => void {
  const view = page.defaultView
  if (!view) return () => {}
  // Unlike a <style>, a constructed sheet needs no nonce. Values are set with `setProperty`, so they cannot
  // inject other CSS.
  const sheet = new view.CSSStyleSheet()
  // Among important declarations, those of the first layer win, and this is Tailwind's first.
  const layer = sheet.cssRules[sheet.insertRule("@layer theme {}")] as CSSLayerBlockRule
  function declare(selector: string, values: [variable: string, value: string][]) {
    const { style } = layer.cssRules[
      layer.insertRule(`${selector} {}`, layer.cssRules.length)
    ] as CSSStyleRule
    for (const [variable, value] of values) style.setProperty(variable, value, "important")
  }
  // A value of Tailwind 3's config may have the name of a variable that is another token.
  const taken = new Set(overrides.table.tokens.flatMap(({ variable, themed }) => (themed ? [] : variable)))
  const tokens = [...new Set(overrides.edits().map(({ token }) => token))].filter(
    ({ name }) => !taken.has(name),
  )
  const valuesIn = (name: string, edited: TableToken[]) =>
    edited.map((token): [string, string] => [variableOf(token), overrides.valueIn(token.name, name)])

  for (const [selector, name] of [
    [":root", modeOfRoot(overrides.table.switches, mode)],
    ["body", mode],
  ] as const) {
    const edited = tokens.filter((token) => overrides.editIn(token, name))
    declare(selector, [...valuesIn(name, edited), ...pageFonts(overrides, name)])
  }
  // A part of the page may have a mode of its own, as in <footer class="dark">.
  for (const [name, { marks }] of Object.entries(overrides.table.switches)) {
    const own = tokens.filter((token) => overrides.editIn(token, name)?.mode === name)
    if (marks.length > 0 && own.length > 0) declare(`body ${marksSelector(marks)}`, valuesIn(name, own))
  }
  page.adoptedStyleSheets = [...page.adoptedStyleSheets, sheet]

  let restore = rewriteRules(overrides, page, mode)
  const stopWatching = watchSheets(page, () => {
    restore()
    restore = rewriteRules(overrides, page, mode)
  })
  return () => {
    stopWatching()
    restore()
    page.adoptedStyleSheets = page.adoptedStyleSheets.filter((each) => each !== sheet)
  }
}

function pageFonts(overrides: Overrides, mode: string): [string, string][] {
  return Object.entries(PAGE_FONTS).flatMap(([name, copy]) => {
    const [font, ofPage] = [overrides.tokenOf(name), overrides.tokenOf(copy)]
    const isCopied = font?.inline && ofPage && ownValue(font, mode) === ownValue(ofPage, mode)
    return isCopied && overrides.editIn(font, mode)
      ? [[variableOf(ofPage), overrides.valueIn(name, mode)]]
      : []
  })
}
