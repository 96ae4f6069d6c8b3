// Turns the values that a variable should have in each mode into edits, by running the cascade on each
// candidate.
import { type CssEdit, groupBy, type ModeSwitch, type Token } from "@vitrine/manifest"
import { Conflict } from "@vitrine/tokens/files"
import {
  escaped,
  includesMode,
  type PageState,
  pageStates,
  ruleFor,
  variableOf,
} from "@vitrine/tokens/overrides"
import { Rule as StyleRule } from "postcss"
import { lazy } from "../cache/memoize.ts"
import { cascade } from "../tokens/cascade.ts"
import { conditionsHold } from "../tokens/conditions.ts"
import { parseCss } from "../tokens/parse-css.ts"
import type { TokenReading } from "../tokens/read-tokens.ts"
import type { Assignment, Rule } from "../tokens/rules.ts"
import { matches, parseSelectors } from "../tokens/selectors.ts"
import { isEditable, isExternal, locationOf, ownEntry } from "./locations.ts"

export interface ModeEdit {
  mode: string
  edit: CssEdit
  /** New rules must be written in this order, since the later of two wins a tie. */
  rank: number
}

type Variable = Pick<Token, "name" | "variable" | "themed" | "inline">
type Addition = Extract<CssEdit, { kind: "add" }>

/** An existing or a new rule that a declaration could be added to. */
interface TargetRule {
  rule: Rule
  order: number
  where: Pick<Addition, "file" | "beside" | "block" | "atEnd">
}

/** How many times a new rule may repeat `:root` to outweigh the app's selector. */
const MAX_REPEATS = 4

/** For a mode that has no rule yet: the selector to try first. */
export type ModeSelectors = Map<string, string | undefined>

export function declarerFor(css: TokenReading, selectors?: ModeSelectors) {
  const states = pageStates(css.theme.switches)
  const endOfEntry = lazy(css.page.endOfEntry)
  const rulesByVariable = groupBy(
    css.page.rules.flatMap((rule) => rule.assignments.map((each) => ({ ...rule, assignments: [each] }))),
    ({ assignments }) => assignments[0]?.name,
  )
  const ownRules = new Map(states.map((state) => [state, lazy(() => ownRulesIn(css, state, states))]))

  function* targetRulesFor(state: PageState, onBody: boolean): Generator<TargetRule> {
    yield* ownRules.get(state)?.() ?? []
    const order = endOfEntry() - 1 / (2 + states.indexOf(state))
    const openers = ruleFor(state.mode === "default" ? { marks: [] } : state, onBody)
    const [selector = "", media] = openers.toReversed()
    const conditions = media
      ? parseCss(`${media} {}`).root.nodes.filter((node) => node.type === "atrule")
      : []
    const repeated = Array.from({ length: MAX_REPEATS + 1 }, (_, count) => ":root".repeat(count) + selector)
    for (const weighted of [(!onBody && selectors?.get(state.mode)) || [], repeated].flat()) {
      const rule = {
        selectors: parseSelectors(weighted),
        conditions,
        layer: [],
        assignments: [],
        styles: false,
      }
      yield { rule, order, where: { file: ownEntry(css), block: openers.with(-1, weighted), atEnd: true } }
    }
  }

  /**
   * A mode for which `valueIn` returns undefined keeps its value. Throws a `Conflict` if no edit can achieve
   * that.
   */
  return function declare(token: Variable, valueIn: (mode: string) => string | undefined): ModeEdit[] {
    const name = variableOf(token)
    const inTheme = css.page.inTheme.get(name)
    // Utilities hold copies of an inline value, which no rule can override.
    const rules = token.inline ? [] : [...(rulesByVariable.get(name) ?? [])]
    const added = new Set<Assignment>()
    const changed = new Map<Assignment, string>()
    function winnerIn(state: ModeSwitch, among = rules) {
      const { body, html } = cascade(among, state)
      const assignment = body.get(name) ?? html.get(name) ?? inTheme
      const value = assignment ? (changed.get(assignment) ?? assignment.value) : "initial"
      return { assignment, value, onBody: body.has(name) }
    }
    const winnerInMode = (mode: string) => winnerIn(css.theme.switches[mode] ?? { marks: [] })

    // A page state in which the variable differs from its mode's value is left alone.
    const goals = states.flatMap((state) => {
      const { value } = winnerInMode(state.mode)
      return winnerIn(state).value === value ? { state, value: valueIn(state.mode) ?? value } : []
    })

    /** If two modes set one variable, their combination is a mode only if a rule gives its value. */
    function lacksRule(state: PageState): boolean {
      if (added.size === 0 || !state.mode.includes("+") || ownRules.get(state)?.().length) return false
      const winners = ["default", ...state.mode.split("+")].map((mode) => winnerInMode(mode).assignment)
      return new Set(winners).size === winners.length && winners.includes(winnerIn(state).assignment)
    }

    function editFor({ state, value }: (typeof goals)[number], settled: typeof goals): CssEdit {
      const { assignment, onBody } = winnerIn(state)
      const others = settled.filter((goal) => goal.value !== value)
      if (
        assignment &&
        !lacksRule(state) &&
        others.every((goal) => winnerIn(goal.state).assignment !== assignment)
      ) {
        const isThemeDefault = assignment === inTheme && token.themed && isExternal(assignment)
        if (isThemeDefault || !isExternal(assignment)) changed.set(assignment, value)
        if (!isExternal(assignment)) return { kind: "set", ...locationOf(assignment), value }
        if (isThemeDefault)
          return { kind: "add", file: ownEntry(css), block: ["@theme"], property: escaped(token.name), value }
      }
      const important = assignment?.important ?? false
      for (const { rule, order, where } of targetRulesFor(state, onBody)) {
        const own = { name, value, important, order }
        const withOwn = [...rules, { ...rule, assignments: [own] }]
        const wins = (page: PageState) => applies(rule, page) && winnerIn(page, withOwn).assignment === own
        if (!wins(state) || others.some((goal) => wins(goal.state))) continue
        rules.push({ ...rule, assignments: [own] })
        added.add(own)
        const text = important ? `${value} !important` : value
        const keepsValue = valueIn(state.mode) === undefined
        return { kind: "add", ...where, property: escaped(name), value: text, keepsValue }
      }
      throw new Conflict(`no rule can set it in the mode ${state.mode} alone. Edit it by hand`)
    }

    return goals.flatMap((goal, index) => {
      const { state, value } = goal
      if (winnerIn(state).value === value && !lacksRule(state)) return []
      return { mode: state.mode, edit: editFor(goal, goals.slice(0, index)), rank: states.indexOf(state) }
    })
  }
}

function applies({ selectors, conditions }: Rule, { marks, prefersDark = false }: ModeSwitch): boolean {
  const isMatched = selectors.some(
    ({ selector }) => matches(selector, "html", marks) || matches(selector, "body", marks),
  )
  return isMatched && conditionsHold(conditions, prefersDark)
}

/**
 * The app's rules that apply in this mode and no other, last first. For the default mode, those are the plain
 * `:root` rules.
 */
function ownRulesIn(css: TokenReading, state: PageState, states: PageState[]): TargetRule[] {
  const otherModes = states.filter(({ mode }) => !includesMode(mode, state.mode))
  return css.page.rules.toReversed().flatMap((rule) => {
    const last = rule.assignments.findLast((each) => each.name.startsWith("--") && isEditable(each))
    const parent = last?.sheetNode?.node.parent
    if (!last || !applies(rule, state)) return []
    const isOwn =
      state.mode === "default"
        ? parent instanceof StyleRule && parent.selector === ":root" && parent.parent?.type === "root"
        : !otherModes.some((other) => applies(rule, other))
    if (!isOwn) return []
    const { file, ...beside } = locationOf(last)
    return { rule, order: last.order + 0.25, where: { file, beside } }
  })
}
