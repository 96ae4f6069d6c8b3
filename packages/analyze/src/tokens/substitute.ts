import valueParser from "postcss-value-parser"
import type { Winners } from "./cascade.ts"
import { variableOf } from "./css-value.ts"
import type { Setting } from "./rules.ts"
import type { Element } from "./selectors.ts"

export const MAX_DEPTH = 100
export const MAX_LENGTH = 100_000

export type Fault =
  | { kind: "dangling"; at: Setting; missing: string }
  | { kind: "cycle"; at: Setting; members: string[] }
  | { kind: "too-deep"; at: Setting }
  | { kind: "too-long"; at: Setting }

export interface Resolved {
  value: string
  /** The variables that the value passes through, in the order met. */
  aliases: string[]
  runtime: boolean
  fault?: Fault
}

export interface Environment {
  winners: Winners
  /** Values that hold where no rule sets one: `@property` and `@theme reference`. */
  fallbacks: Map<string, Setting>
  /** Whether something other than the page's CSS sets a variable that `from` refers to. */
  isSetAtRunTime(name: string, from: Setting, hasFallback: boolean): boolean
}

export interface Substituter {
  /** A variable as an element in the page inherits it. */
  variable(name: string): Resolved | undefined
  /** A value that a utility holds. */
  value(setting: Setting): Resolved
}

/** Substitutes `var()` as a browser does: on the element that declares it, and then inherited. */
export function substituter({ winners, fallbacks, isSetAtRunTime }: Environment): Substituter {
  const done = { html: new Map<Setting, Resolved>(), body: new Map<Setting, Resolved>() }
  const open: Setting[] = []

  function lookUp(name: string, element: Element): Resolved | undefined {
    const setting = winners[element].get(name)
    const keyword = setting?.value.toLowerCase()
    if (keyword === "initial") return undefined
    if (setting && keyword !== "inherit" && keyword !== "unset") return resolve(setting, element)
    if (element === "body") return lookUp(name, "html")
    const fallback = fallbacks.get(name)
    return fallback && resolve(fallback, "html")
  }

  function resolve(setting: Setting, element: Element): Resolved {
    const known = done[element].get(setting)
    if (known) return known
    const failed = (fault: Fault) => ({ value: setting.value, aliases: [], runtime: false, fault })
    if (open.includes(setting)) {
      const members = open.slice(open.indexOf(setting)).map(({ name }) => name)
      return failed({ kind: "cycle", at: setting, members })
    }
    if (open.length > MAX_DEPTH) return failed({ kind: "too-deep", at: open[0] ?? setting })
    open.push(setting)
    const substituted = substitute(setting, element)
    open.pop()
    const result =
      substituted.value.length > MAX_LENGTH ? failed({ kind: "too-long", at: setting }) : substituted
    done[element].set(setting, result)
    return result
  }

  function substitute(setting: Setting, element: Element): Resolved {
    const result: Resolved = { value: setting.value, aliases: [], runtime: false }

    const replace = (node: valueParser.Node): string | undefined => {
      const name = variableOf(node)
      if (name === undefined || node.type !== "function") return undefined
      const comma = node.nodes.findIndex(({ type, value }) => type === "div" && value === ",")
      const asWritten = valueParser.stringify(node)
      // `--font-sans: var(--font-sans)` is the usual way to hand Tailwind a variable from next/font.
      const isOwnName = (winners[element].get(name) ?? fallbacks.get(name)) === setting
      const target = isOwnName ? undefined : lookUp(name, element)
      if (!target && (isOwnName || isSetAtRunTime(name, setting, comma >= 0))) {
        result.runtime = true
        result.aliases.push(name)
        return asWritten
      }
      const isInCycle = target?.fault?.kind === "cycle" && target.fault.members.includes(setting.name)
      if (comma >= 0 && (!target || (target.fault && !isInCycle))) {
        return valueParser.stringify(node.nodes.slice(comma + 1), replace).trim()
      }
      result.aliases.push(name, ...(target?.aliases ?? []))
      result.runtime ||= target?.runtime ?? false
      result.fault ??= target ? target.fault : { kind: "dangling", at: setting, missing: name }
      return target && (!target.fault || target.fault.kind === "dangling") ? target.value : asWritten
    }

    result.value = valueParser.stringify(valueParser(setting.value).nodes, replace)
    return { ...result, aliases: [...new Set(result.aliases)] }
  }

  return { variable: (name) => lookUp(name, "body"), value: (setting) => resolve(setting, "body") }
}
