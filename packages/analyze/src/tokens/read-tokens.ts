import type { Diagnostic, ModeSwitch, Theme, Token } from "@vitrine/manifest"
import { hasVariable } from "@vitrine/tokens/config-keys"
import { buildTokens, type ModeView } from "./build-tokens.ts"
import { cascade, hasDarkScheme } from "./cascade.ts"
import type { CompiledTheme } from "./compile-theme.ts"
import { markInvalidColors } from "./invalid-colors.ts"
import { keyframesOf } from "./keyframes.ts"
import { findModes } from "./modes.ts"
import type { ThemeSource } from "./read-theme.ts"
import type { Assignment, Rule } from "./rules.ts"
import { runTimeVariables } from "./run-time.ts"
import { nodesIn } from "./stylesheet.ts"
import { substituter } from "./substitute.ts"
import type { DesignSystem } from "./tailwind.ts"
import { describeVariableErrors } from "./variable-diagnostics.ts"

/** Every token has a value in every mode, so the manifest grows with their product. */
const MAX_MODES = 100

export interface TokenReading {
  modes: string[]
  theme: Theme
  tokens: Token[]
  diagnostics: Diagnostic[]
  /** Absent without Tailwind. */
  system?: DesignSystem
  /** The declaration that gives a variable its value in a mode. */
  definitionOf(variable: string, mode: string): Assignment | undefined
  page: {
    rules: Rule[]
    /** The declarations of `@theme`, by variable. */
    inTheme: Map<string, Assignment>
    /** The `order` of the first assignment that a page loads after the entry stylesheet. */
    endOfEntry(): number
    /** What would turn a dark mode on: whatever Tailwind's `dark:` follows, or else the system's setting. */
    darkSwitch(): ModeSwitch
  }
}

/** The facts from the app's source that affect tokens. */
export interface SourceEvidence {
  usesDark: boolean
  setsVariable(name: string): boolean
}

/**
 * The tokens and modes of a compiled theme. An error in the app's CSS becomes a diagnostic, and is never
 * thrown.
 */
export function readTokens({ about, compiled, sheets }: ThemeSource, source: SourceEvidence): TokenReading {
  const diagnostics: Diagnostic[] = []
  const { rules, variables } = compiled
  const system = compiled.tailwind?.system
  const isSetAtRunTime = runTimeVariables(rules, source.setsVariable)

  const fallbacks = fallbacksOf(compiled)
  const view = (name: string, mode: ModeSwitch): ModeView & { mode: ModeSwitch } => {
    const winners = cascade(rules, mode)
    return { name, mode, winners, substitute: substituter({ winners, fallbacks, isSetAtRunTime }) }
  }
  const unmarked = view("default", { marks: [] })
  const found = findModes({
    rules,
    darkVariant: compiled.tailwind && { rules: compiled.tailwind.darkRules, used: source.usesDark },
    baseValue: (name) => unmarked.substitute.variable(name)?.value,
  })
  if (found.size > MAX_MODES) {
    const message = `The CSS defines ${found.size} modes, and only the first ${MAX_MODES} were read. Import only the themes that the app uses.`
    diagnostics.push({ severity: "warning", code: "too-many-modes", message, file: about.entry })
  }
  const modes = [...found].slice(0, MAX_MODES).map(([name, mode]) => view(name, mode))

  const { tokens, errors } = buildTokens(variables, modes, system)
  diagnostics.push(...markInvalidColors(tokens))
  const known = tokens.filter(hasVariable).map((token) => token.variable ?? token.name)
  const inTheme = new Map(
    variables.flatMap(({ assignment, config }) => (config ? [] : [[assignment.name, assignment] as const])),
  )
  const switches = modes.map(({ name, mode, winners }) => [
    name,
    hasDarkScheme(winners, mode) ? { ...mode, colorScheme: "dark" } : mode,
  ])
  return {
    modes: modes.map(({ name }) => name),
    theme: {
      ...about,
      prefix: system?.prefix,
      switches: Object.fromEntries(switches),
      keyframes: keyframesOf(tokens, compiled.keyframes),
    },
    tokens,
    diagnostics: [...diagnostics, ...describeVariableErrors(errors, known)],
    system,
    definitionOf(variable, mode) {
      const { winners } = modes.find(({ name }) => name === mode) ?? unmarked
      return winners.body.get(variable) ?? winners.html.get(variable) ?? inTheme.get(variable)
    },
    page: {
      rules,
      inTheme,
      darkSwitch() {
        const darkVariant = compiled.tailwind && { rules: compiled.tailwind.darkRules, used: true }
        const dark = findModes({ rules: [], darkVariant, baseValue: () => undefined }).get("dark")
        return dark && dark.marks.length > 0 ? dark : { marks: [], prefersDark: true }
      },
      endOfEntry() {
        const later = sheets.slice(sheets.findIndex(({ file }) => file === about.entry) + 1)
        const nodes = new Set(later.flatMap((sheet) => nodesIn(sheet)).map(({ node }) => node))
        const all = rules.flatMap(({ assignments }) => assignments)
        const first = all.find(({ sheetNode }) => sheetNode && nodes.has(sheetNode.node))
        return first?.order ?? all.reduce((last, { order }) => Math.max(last, order), 0) + 1
      },
    },
  }
}

function fallbacksOf({ initialValues, variables }: CompiledTheme): Map<string, Assignment> {
  const assignments = [
    ...[...initialValues].map(([name, value]) => ({ name, value, important: false, order: 0 })),
    ...variables.filter(({ reference, inline }) => reference && !inline).map(({ assignment }) => assignment),
  ]
  return new Map(assignments.map((assignment) => [assignment.name, assignment]))
}
