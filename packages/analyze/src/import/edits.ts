import type { CssEdit, Token } from "@vitrine/manifest"
import { colorFunctionOf } from "@vitrine/tokens/channels"
import { configEdit } from "@vitrine/tokens/config-edits"
import { isInConfig, keyOfName, variableValue } from "@vitrine/tokens/config-keys"
import { aliasFinder, Conflict, inNotationOf, isChannels } from "@vitrine/tokens/files"
import { reaches, variableOf } from "@vitrine/tokens/overrides"
import { referencesIn } from "@vitrine/tokens/references"
import { lazy } from "../cache/memoize.ts"
import type { TokenReading } from "../tokens/read-tokens.ts"
import type { Assignment } from "../tokens/rules.ts"
import { ConfigConflict } from "./config-conflict.ts"
import { declarerFor } from "./declare.ts"
import { isExternal, locationOf, ownEntry } from "./locations.ts"

/** A value, and the variable that it should be an alias of. */
export interface Wanted {
  value: string
  alias?: { variable: string; value: string }
  /** A plain value may replace an alias. */
  endsAlias?: boolean
}

/** Makes the CSS edits that set values in one mode. Each method throws a `Conflict` if no edit can. */
export function editorFor(css: TokenReading, mode: string) {
  const aliasIn = aliasFinder(css.tokens)
  const declare = declarerFor(css)
  const earlier = css.modes.slice(0, css.modes.indexOf(mode))
  const inline = new Set(css.system?.entries.filter((entry) => entry.inline).map(({ name }) => name))
  const isShared = (assignment: Assignment) =>
    earlier.some((other) => css.definitionOf(assignment.name, other) === assignment)

  /** The last variable that this mode, and no earlier one, sets. */
  const lastOwn = lazy(() =>
    css.tokens
      .flatMap((token) => css.definitionOf(variableOf(token), mode) ?? [])
      .filter((assignment) => assignment.sheetNode?.sheet.origin === "app" && !isShared(assignment))
      .sort((a, b) => a.order - b.order)
      .at(-1),
  )

  /** The value also applies to the modes that inherit from this one. Every other mode keeps its own. */
  function declareInMode(token: Token, value: string): CssEdit[] {
    const definitionIn = (name: string) => css.definitionOf(variableOf(token), name)
    const sharing = css.modes.filter((other) => definitionIn(other) === definitionIn(mode))
    const follows = (other: string) => sharing.includes(other) && reaches(mode, other, sharing)
    return declare(token, (other) => (follows(other) ? value : undefined)).map(({ edit }) => edit)
  }

  function addToMode(token: Token, value: string): CssEdit[] {
    const last = lastOwn()
    if (!last)
      throw new Conflict(
        `the mode ${mode} has no rule of the app's to put it in. Add one that sets any variable`,
      )
    // Throws if the mode's rule is outside the app.
    locationOf(last)
    return declareInMode(token, value)
  }

  function add(property: string, value: string, themed: boolean, comment?: string): CssEdit {
    if (mode !== "default") throw new Conflict("it is new. Import the default mode's file first")
    const key = css.theme.tailwind3 && themed ? keyOfName(property, css.tokens) : undefined
    if (key) throw new ConfigConflict(css, configEdit(key, value))
    const block = css.system?.version === 4 && themed ? "@theme" : ":root"
    return { kind: "add", file: ownEntry(css), block: [block], property, value, comment }
  }

  /** The first edit is for this mode. There are no edits if the declaration already has the value. */
  function change(token: Token, wanted: Wanted): CssEdit[] {
    const variable = variableOf(token)
    const assignment = isInConfig(token) ? undefined : css.definitionOf(variable, mode)
    const target = aliasIn(token, mode)
    // `--color-primary: var(--primary)` only forwards a value that is defined in `--primary`.
    const isPrivate = target && !target.themed && token.name.endsWith(target.name.slice(1))
    if (target && isPrivate && wanted.alias?.variable !== target.name) return change(target, wanted)
    const present = token.values[mode] || Object.values(token.values).find(Boolean) || ""
    const value = valueFor(wanted, variableValue(token, present))
    const written = isInConfig(token) ? (token.declarations?.[0]?.value ?? present) : assignment?.value
    if (written === undefined) return addToMode(token, value)

    const [first] = referencesIn(written)
    if (first && !wanted.alias && !(assignment && isExternal(assignment)) && !(target && wanted.endsAlias)) {
      const what = target ? `an alias of ${first}` : `worked out from ${first}`
      throw new Conflict(
        `it is ${what}, which a plain value would undo. Change ${first}, or edit it by hand`,
        target?.name,
      )
    }
    if (/light-dark\(/.test(written))
      throw new Conflict("it holds two modes in one light-dark(). Edit it by hand")

    if (value === written) return []
    if (!assignment) {
      if (mode !== "default")
        throw new Conflict(
          "it is in Tailwind's config, so it cannot differ by mode. Point it at a variable first",
        )
      throw new ConfigConflict(css, configEdit(token.configKey ?? [], value, token.paired), token)
    }
    if (isShared(assignment)) {
      if (token.themed && !token.configKey && inline.has(token.name))
        throw new Conflict(
          "it is inline in @theme, so it cannot differ by mode. Point it at a variable first",
        )
      return addToMode(token, value)
    }
    return isExternal(assignment) && mode !== "default"
      ? addToMode(token, value)
      : declareInMode(token, value)
  }

  /** Whether a token is already an alias of a variable, directly or through others that are not being edited. */
  function leadsTo(token: Token, variable: string, edited: Set<string>): boolean {
    const seen = new Set<Token>()
    for (let next = aliasIn(token, mode); next && !seen.has(next); next = aliasIn(next, mode)) {
      if (variableOf(next) === variable) return true
      if (edited.has(variableOf(next))) return false
      seen.add(next)
    }
    return false
  }

  return { add, change, leadsTo }
}

/** Bare channels and whole colours are not interchangeable, so an alias between the two is converted. */
export function valueFor({ value, alias }: Wanted, present = ""): string {
  if (!alias) return inNotationOf(present, value)
  const reference = `var(${alias.variable})`
  const [own, theirs] = [present, alias.value].map(colorFunctionOf)
  if (isChannels(present)) return own && own === theirs ? reference : inNotationOf(present, value)
  return theirs ? `${theirs}(${reference})` : reference
}
