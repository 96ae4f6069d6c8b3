import { parseOverride, type Tried } from "@vitrine/manifest"
import { colorFunctionOf, inChannelsOf, withColorFunction } from "../channels.ts"
import { hasVariable } from "../config-keys.ts"
import { substitute } from "../references.ts"
import { validateBreakpoint } from "./conditions.ts"
import { type Edit, editedTheme, withLightDarkArgument } from "./edits.ts"
import { canRewrite, isCompiled } from "./inlined-values.ts"
import { declarationsOf, ownValue, type TableToken, type TokenTable } from "./table.ts"
import { type CssValidator, kindOf, validateText } from "./validate.ts"

export interface Entry extends Tried {
  /** The override as written in the link. */
  text: string
  /** Why the override was rejected. */
  refusal?: string
}

export type Overrides = ReturnType<typeof resolveOverrides>

class OverrideError extends Error {}

/**
 * Applies overrides to a theme. An override becomes a list of CSS edits. The preview applies them live, and
 * `import` writes the same list to disk, so both give the same page.
 */
export function resolveOverrides(table: TokenTable, texts: readonly string[], cssSupport: CssValidator) {
  const { modes } = table
  const theme = editedTheme(table)

  /**
   * Validates a value and returns the CSS to declare. Throws an `OverrideError` if the value is of the wrong
   * kind.
   */
  function validate(token: TableToken, value: string, mode: string): string {
    const current = ownValue(token, mode) || (Object.values(token.values).find(Boolean) ?? "")
    const kind = kindOf(token.domain, current, cssSupport)
    if (!kind)
      throw new OverrideError(`It cannot be tried: it is not known what kind of value ${current} is.`)
    if (theme.leadsTo(value, token)) throw new OverrideError(`${value} leads back to ${token.name}.`)
    const resolved = theme.resolve(value, mode)
    // Fonts are exempt, because `next/font` sets its variables at run time.
    if (/var\(/i.test(resolved) && token.domain !== "font")
      throw new OverrideError(`${value} names a variable that is no token of the app's.`)
    const channelFunction = kind.property === "color" && colorFunctionOf(current)
    const whole = channelFunction ? withColorFunction(resolved) : resolved
    if (!cssSupport.supports(kind.property, whole)) throw new OverrideError(`It takes ${kind.what}.`)

    if (channelFunction && colorFunctionOf(resolved) !== channelFunction) {
      const color = cssSupport.colorOf(whole)
      if (!color) throw new OverrideError(`It takes ${kind.what}.`)
      return inChannelsOf(current, color)
    }
    if (token.domain !== "breakpoint" || !token.themed) return withConfigValues(value)
    const others = table.tokens.filter(({ domain, themed }) => domain === "breakpoint" && themed)
    const result = validateBreakpoint(token, resolved, others, (other) => theme.valueIn(other.name, mode))
    if ("refusal" in result) throw new OverrideError(result.refusal)
    return result.value
  }

  /** A value of Tailwind 3's config has no variable to refer to. */
  function withConfigValues(value: string): string {
    return substitute(value, (variable) => {
      const [other] = theme.chainOf(`var(${variable})`, [])
      return other && !hasVariable(other) ? theme.writtenIn(other, "default") : undefined
    })
  }

  function editsFor({ mode, name, value }: Tried): Edit[] {
    const named = theme.tokenOf(name)
    if (!named) throw new OverrideError("The app has no such token.")
    if (mode !== undefined && !modes.includes(mode))
      throw new OverrideError(`The app has no mode ${mode}. It has ${modes.join(", ")}.`)
    const token = theme.holderOf(named)
    const problem = tokenRefusal(token) ?? validateText(value)
    if (problem) throw new OverrideError(problem)

    const declarations = declarationsOf(token, modes)
    if (mode === undefined) {
      // If only some modes declare the variable, it also gets a default declaration.
      const firsts = new Set(["default", ...declarations.map((each) => each.modes[0] ?? "default")])
      return [...firsts].map((first) => ({ token, mode: first, value: validate(token, value, first) }))
    }
    const [first = mode] = declarations.find((each) => each.modes.includes(mode))?.modes ?? []
    if (first !== mode && isCompiled(token))
      throw new OverrideError("Tailwind copies its value into its classes, so it cannot differ by mode.")
    const css = validate(token, value, mode)
    const both =
      ["default", "dark"].includes(mode) && withLightDarkArgument(theme.writtenIn(token, mode), mode, css)
    return [both ? { token, mode: first, value: both } : { token, mode, value: css }]
  }

  const entries: Entry[] = [...new Set(texts)].map((text) => ({ ...parseOverride(text), text }))
  // An override for one mode wins over an override for all modes, whatever their order in the link.
  const rank = ({ mode }: Tried) => modes.indexOf(mode ?? "")
  for (const entry of entries.toSorted((a, b) => rank(a) - rank(b))) {
    try {
      for (const edit of editsFor(entry)) theme.add(edit)
    } catch (error) {
      if (!(error instanceof OverrideError)) throw error
      entry.refusal = error.message
    }
  }
  return { ...theme, table, entries }
}

/** Why a token cannot be overridden. Undefined if it can. */
export function tokenRefusal(token: TableToken): string | undefined {
  if (!token.inline || canRewrite(token)) return undefined
  return token.configKey
    ? "It cannot be tried: Tailwind 3 works its value into its classes. Change it in the config."
    : "It cannot be tried: `@theme inline` works its value into its classes. Move it to a plain `@theme`."
}
