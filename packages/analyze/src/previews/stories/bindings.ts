import type * as ts from "typescript/ast"
import type { Dependency } from "../code/code.ts"
import type { App } from "../drafts/draft.ts"
import type { CopyRules } from "./copy-statement.ts"

export type Name = [file: string, name: string]

/** What gives one of a file's top-level names its value. */
export interface Binding {
  /** The statements that do, with their positions in the file. Those that stand for an import come first. */
  statements: { at: number; text: string }[]
  needs: Name[]
  dependencies: Dependency[]
}

/** By file, and then by name. */
export type Reached = Map<string, Map<string, Binding>>

export interface BundleOptions extends Pick<CopyRules, "rendersOnServer" | "runsTestCode"> {
  /** The declaration of a story that is a function which renders on the server. Only its fields are copied. */
  serverFunction?: ts.Node
}

/** One story's bundle, as the functions that fill it see it. */
export interface Bundle extends ReturnType<typeof createBindings> {
  app: App
  options: BundleOptions
  /** The constant that holds what is copied from a file. */
  scopeOf(file: string): string
}

/** Stands for a file's statements that declare nothing, such as `faker.seed(1)`. */
export const EFFECTS = "#effects"
export const NOTHING: Binding = { statements: [], needs: [], dependencies: [] }

/** The graph of the names that have been asked for. `bind` is called once for each that it does not throw for. */
export function createBindings(bind: (file: string, name: string) => Binding) {
  const bindings = new Map<string, Binding>()

  /** These names, with all that they need. */
  function reach(start: Name[]): Reached {
    const reached: Reached = new Map()
    const queue = [...start]
    for (const [file, name] of queue) {
      if (!reached.has(file)) queue.push([file, EFFECTS])
      const inFile = reached.get(file) ?? new Map<string, Binding>()
      if (inFile.has(name)) continue
      const binding = bindingOf(file, name)
      reached.set(file, inFile.set(name, binding))
      queue.push(...binding.needs)
    }
    return reached
  }

  function bindingOf(file: string, name: string): Binding {
    const key = keyOf(file, name)
    const known = bindings.get(key)
    if (known) return known
    // A statement may refer to itself while its optional parts are checked.
    bindings.set(key, NOTHING)
    try {
      bindings.set(key, bind(file, name))
    } catch (error) {
      bindings.delete(key)
      throw error
    }
    return bindings.get(key) ?? NOTHING
  }

  return {
    reach,
    /** Adds a name that the file does not declare. */
    define: (file: string, name: string, binding: Binding) => void bindings.set(keyOf(file, name), binding),
  }
}

const keyOf = (file: string, name: string) => `${name} ${file}`

export const joined = (all: Binding[]): Binding => ({
  statements: all.flatMap(({ statements }) => statements),
  needs: all.flatMap(({ needs }) => needs),
  dependencies: all.flatMap(({ dependencies }) => dependencies),
})
