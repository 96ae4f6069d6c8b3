import type { CssEdit, Token } from "@vitrine/manifest"
import { colorFunctionOf } from "@vitrine/manifest/channels"
import { aliasFinder } from "@vitrine/manifest/dtcg/export"
import { inNotationOf, isChannels } from "@vitrine/manifest/dtcg/match/compare"
import { Conflict } from "@vitrine/manifest/dtcg/match/conflict"
import { referencesIn } from "@vitrine/manifest/references"
import { escaped, ruleFor } from "@vitrine/manifest/trial/saved"
import { variableOf } from "@vitrine/manifest/trial/table"
import { memoize } from "../reuse/memoize.ts"
import { isInstalled } from "../source/file-names.ts"
import type { TokenReading } from "../tokens/read-tokens.ts"
import type { Assignment } from "../tokens/rules.ts"

/** A value, and the variable that it is to be an alias of. */
export interface Wanted {
  value: string
  alias?: { variable: string; value: string }
  /** A plain value may take the place of an alias. */
  endsAlias?: boolean
}

/** Says where in the app's CSS a value for one mode goes. Each method throws a `Conflict` if nowhere. */
export function editorFor(css: TokenReading, mode: string) {
  const aliasIn = aliasFinder(css.tokens)
  const earlier = css.modes.slice(0, css.modes.indexOf(mode))
  const inline = new Set(css.system?.entries.filter((entry) => entry.inline).map(({ name }) => name))
  const isShared = (assignment: Assignment) =>
    earlier.some((other) => css.definitionOf(assignment.name, other) === assignment)

  /** The last variable that this mode, and no earlier one, sets. */
  const lastOwn = memoize(() =>
    css.tokens
      .flatMap((token) => css.definitionOf(variableOf(token), mode) ?? [])
      .filter((assignment) => assignment.sheetNode?.sheet.origin === "app" && !isShared(assignment))
      .sort((a, b) => a.order - b.order)
      .at(-1),
  )

  function inMode(property: string, value: string): CssEdit {
    const last = lastOwn(mode)
    if (!last)
      throw new Conflict(
        `the mode ${mode} has no rule of the app's to put it in. Add one that sets any variable`,
      )
    const { file, line, property: after } = placeOf(last)
    return { kind: "add", file, beside: { line, property: after }, property, value }
  }

  function ownEntry(): string {
    const { entry } = css.theme
    if (entry && !entry.startsWith("../") && !isInstalled(entry)) return entry
    throw new Conflict("the app has no stylesheet of its own to add it to")
  }

  function add(property: string, value: string, themed: boolean, comment?: string): CssEdit {
    if (mode !== "default") throw new Conflict("it is new. Import the default mode's file first")
    const block = css.theme.reader === "tailwind" && themed ? "@theme" : ":root"
    return { kind: "add", file: ownEntry(), block: [block], property, value, comment }
  }

  /** Declares just this value, though it undoes an alias, and makes a rule for a mode that has none. */
  function declare(token: Pick<Token, "name" | "variable" | "themed">, value: string): CssEdit | undefined {
    const variable = variableOf(token)
    const assignment = css.definitionOf(variable, mode)
    if (assignment && !isShared(assignment) && !isForeign(assignment))
      return value === assignment.value ? undefined : { kind: "set", ...placeOf(assignment), value }
    if (mode === "default") return add(escaped(token.name), value, token.themed)
    if (lastOwn(mode)) return inMode(escaped(variable), value)
    const block = ruleFor(css.theme.switches[mode] ?? { marks: [] })
    return { kind: "add", file: ownEntry(), block, property: escaped(variable), value }
  }

  /** Undefined if the declaration already says so. */
  function change(token: Token, wanted: Wanted): CssEdit | undefined {
    const variable = variableOf(token)
    const assignment = css.definitionOf(variable, mode)
    const target = aliasIn(token, mode)
    // `--color-primary: var(--primary)` only passes on a value that lives in `--primary`.
    const isPrivate = target && !target.themed && token.name.endsWith(target.name.slice(1))
    if (target && isPrivate && wanted.alias?.variable !== target.name) return change(target, wanted)
    const present = token.values[mode] || Object.values(token.values).find(Boolean) || ""
    const value = valueFor(wanted, present)
    if (!assignment) return inMode(variable, value)

    const [first] = referencesIn(assignment.value)
    if (first && !wanted.alias && !isForeign(assignment) && !(target && wanted.endsAlias)) {
      const what = target ? `an alias of ${first}` : `worked out from ${first}`
      throw new Conflict(
        `it is ${what}, which a plain value would undo. Change ${first}, or edit it by hand`,
        target?.name,
      )
    }
    if (/light-dark\(/.test(assignment.value))
      throw new Conflict("it holds two modes in one light-dark(). Edit it by hand")

    if (value === assignment.value) return undefined
    if (isShared(assignment)) {
      if (token.themed && inline.has(token.name))
        throw new Conflict(
          "it is inline in @theme, so it cannot differ by mode. Point it at a variable first",
        )
      return inMode(variable, value)
    }
    if (isForeign(assignment))
      return mode === "default" ? add(token.name, value, token.themed) : inMode(variable, value)
    return { kind: "set", ...placeOf(assignment), value }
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

  return { add, change, declare, leadsTo }
}

const isForeign = ({ sheetNode }: Assignment) => !sheetNode || isInstalled(sheetNode.sheet.file)

/** Bare channels and whole colours cannot stand for each other, so an alias between the two needs care. */
export function valueFor({ value, alias }: Wanted, present = ""): string {
  if (!alias) return inNotationOf(present, value)
  const reference = `var(${alias.variable})`
  const [own, theirs] = [present, alias.value].map(colorFunctionOf)
  if (isChannels(present)) return own && own === theirs ? reference : inNotationOf(present, value)
  return theirs ? `${theirs}(${reference})` : reference
}

function placeOf({ sheetNode, name }: Assignment): { file: string; line: number; property: string } {
  const file = sheetNode?.sheet.file
  if (!sheetNode || !file || sheetNode.node.type !== "decl")
    throw new Conflict(`${name} is set by a plugin or a JavaScript config. Change it there`)
  if (file.startsWith("../")) throw new Conflict(`it is defined in ${file}, outside the app. Change it there`)
  return { file, line: sheetNode.node.source?.start?.line ?? 1, property: sheetNode.node.prop }
}
