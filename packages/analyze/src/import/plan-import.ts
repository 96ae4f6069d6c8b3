import { type CssEdit, groupBy, type ImportEntry } from "@vitrine/manifest"
import { hasVariable } from "@vitrine/tokens/config-keys"
import type { Incoming } from "@vitrine/tokens/files"
import {
  Conflict,
  findTargets,
  isSameValue,
  isThemed,
  orConflict,
  ROLES,
  type Target,
  withFallbacks,
} from "@vitrine/tokens/files"
import { referencesIn } from "@vitrine/tokens/references"
import type { TokenReading } from "../tokens/read-tokens.ts"
import { canReferTo, referenceTo } from "./aliases.ts"
import { entryOf } from "./config-conflict.ts"
import { editorFor, valueFor } from "./edits.ts"

interface Step extends ImportEntry {
  edit?: CssEdit
  /** The edits that must go with it, such as those that keep other modes as they are. */
  further?: CssEdit[]
  /** The value that the file gives, with its aliases followed. */
  literal?: string
}

/** What a file's tokens would change in one mode of the app's CSS. */
export function planImport(
  css: TokenReading,
  incoming: Incoming[],
  mode: string,
): { entries: ImportEntry[]; edits: CssEdit[] } {
  const targets = findTargets(incoming, css.tokens, mode)
  const editor = editorFor(css, mode)
  const keyOf = (each: Incoming) => JSON.stringify([targets.get(each)?.name, each.path])
  // If several files define one token, the last wins.
  const latest = new Map([...targets].map((entry) => [keyOf(entry[0]), entry]))
  const latestOf = (each: Incoming) => latest.get(keyOf(each))

  function outcomeOf(
    each: Incoming,
    target: Target,
    edited: Set<string>,
  ): Pick<Step, "status"> & Partial<Step> {
    const { name, token, role, value, outside } = target
    if (each.value.shape === "none") return { status: "skipped", reason: each.value.reason }
    const other = each.alias ? latestOf(each.alias)?.[1] : outside
    const referred = other && referenceTo(other, mode, css.theme.prefix)
    const reference = referred && `var(${referred.variable})`
    if (token && referred && editor.leadsTo(token, referred.variable, edited))
      return { status: "unchanged", after: reference }
    // A value of Tailwind 3's config, old or new, has no variable to refer to.
    const isVariable = other?.token
      ? hasVariable(other.token)
      : other && !(css.theme.tailwind3 && isThemed(other))
    const alias = other && isVariable && canReferTo(other, target, mode) ? referred : undefined
    if (typeof value !== "string") {
      // Figma's string variables also hold interface text, which does not belong in the CSS.
      if (!token && each.value.shape === "text") return { status: "skipped", reason: value?.message }
      if (!token && !role && each.isOperand)
        return { status: "skipped", reason: "it is a bare number, used in working out other tokens" }
      throw value
    }
    if (!token) {
      const after = valueFor({ value, alias })
      const reason = noteOn(target, alias ? undefined : each.outsideAlias)
      return {
        status: "added",
        after,
        reason,
        edit: editor.add(name, after, isThemed(target), each.description),
      }
    }
    const whole = role === ROLES.font ? withFallbacks(token.values[mode] ?? "", value) : value
    const [edit, ...further] =
      !alias && isSameValue(token, mode, whole)
        ? []
        : editor.change(token, { value: whole, alias, endsAlias: each.endsAlias })
    return { status: edit ? "changed" : "unchanged", after: alias ? reference : whole, edit, further }
  }

  function stepFor(each: Incoming, target: Target, edited: Set<string>): Step {
    const { name, token, value } = target
    const literal = typeof value === "string" ? value : undefined
    const base = { name, path: each.path.join("."), before: token?.values[mode], after: literal, literal }
    const [last = each] = latestOf(each) ?? []
    if (last !== each)
      return { ...base, status: "skipped", reason: `${last.set.file} gives it too, and comes later` }
    const outcome = orConflict(() => outcomeOf(each, target, edited))
    return outcome instanceof Conflict
      ? { ...base, ...entryOf(outcome), follows: outcome.follows }
      : { ...base, ...outcome }
  }

  const drafts = [...targets].map(([each, target]) => ({
    each,
    target,
    step: stepFor(each, target, new Set()),
  }))
  // An alias that reaches its target through a third token no longer does once that token is edited.
  const edited = new Set(drafts.flatMap(({ step }) => step.edit?.property ?? []))
  const steps = drafts.map(({ each, target, step }) =>
    step.status === "unchanged" && (each.alias || target.outside) ? stepFor(each, target, edited) : step,
  )
  const settled = withoutCycles(resolveClashes(steps), css, mode)
  const byLocation = new Map(settled.map((step) => [step.edit && locationKey(step.edit), step]))
  return {
    entries: settled.map(({ edit, follows: _, literal: __, further: ___, ...entry }) => ({
      ...entry,
      file: edit?.file ?? entry.file,
      line: edit?.kind === "set" ? edit.line : entry.line,
    })),
    edits: [...byLocation.values()].flatMap(({ edit, further = [] }) => (edit ? [edit, ...further] : [])),
  }
}

function noteOn({ takesOver }: Target, lostAlias: string[] | undefined): string | undefined {
  if (takesOver)
    return `Tailwind will use it for ${takesOver} too. If the app needs that as it is, rename the token`
  return (
    lostAlias &&
    `in Figma it is an alias of ${lostAlias.join("/")}. Give that collection's file too, to keep it one`
  )
}

const locationKey = (edit: CssEdit) =>
  `${edit.file} ${edit.property} ${edit.kind === "set" ? [edit.line, edit.column] : ""}`

const refused = (step: Step, reason: string): Step => ({
  ...step,
  edit: undefined,
  status: "conflict",
  reason,
})

/**
 * Resolves clashes: two tokens may edit one declaration, and a flat file repeats the value of an alias's
 * target.
 */
function resolveClashes(steps: Step[]): Step[] {
  const values = new Map(
    steps.flatMap(({ name, status, literal }) => (status === "conflict" ? [] : [[name, literal]])),
  )
  const byLocation = groupBy(steps, ({ edit }) => edit && locationKey(edit))
  return steps.map((step) => {
    const { edit, follows, literal } = step
    if (follows && values.get(follows) === literal)
      return { ...step, status: "changed", reason: `through ${follows}` }
    const clash = edit && byLocation.get(locationKey(edit))?.find((other) => other.edit?.value !== edit.value)
    return clash ? refused(step, `${clash.path} gives ${edit.property} another value`) : step
  })
}

/** The file's aliases and the app's may each be valid, and still form a cycle together. */
function withoutCycles(steps: Step[], css: TokenReading, mode: string): Step[] {
  const edited = new Map(steps.flatMap(({ edit }) => (edit ? [[edit.property, edit.value]] : [])))
  return steps.map((step) => {
    if (step.status !== "changed" || !step.edit) return step
    const reached = new Set(referencesIn(step.edit.value))
    for (const name of reached) {
      const value = edited.get(name) ?? css.definitionOf(name, mode)?.value ?? ""
      for (const next of referencesIn(value)) reached.add(next)
    }
    return reached.has(step.edit.property)
      ? refused(step, `${step.edit.value} leads back to it, which would be a cycle. Give one of them a value`)
      : step
  })
}
