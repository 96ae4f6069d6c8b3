import { nameOfKey } from "@vitrine/tokens/config-keys"
import { readConfigSyntax, themeKeyOf } from "../tokens/config-syntax.ts"
import { type CssEdit, editsBetween } from "./css-edits.ts"

/** The edits to a module of Tailwind 3's config. One that sets a key of the theme has that token as its `variable`. */
export function configEdits(file: string, before: string, after: string): CssEdit[] {
  return editsBetween(statementsOf(file, before), statementsOf(file, after))
}

function statementsOf(file: string, source: string): CssEdit[] {
  const { properties, rest } = readConfigSyntax(file, source)
  const statements = properties.flatMap((property): CssEdit[] => {
    if (property.text === undefined) return []
    const key = themeKeyOf(property) ?? []
    // A font size's options are part of its token.
    const variable = nameOfKey(key[0] === "colors" || key[0]?.endsWith("Color") ? key : key.slice(0, 2))
    return [{ text: `${property.keys.join(".")}: ${property.text}`, variable }]
  })
  return [{ text: rest }, ...statements]
}
