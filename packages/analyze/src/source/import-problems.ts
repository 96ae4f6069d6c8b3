import { nearNames } from "@vitrine/manifest"
import { memoize } from "../cache/memoize.ts"
import type { GraphInput, Import, Problem } from "./module-graph.ts"
import { isPath } from "./resolver.ts"

/** Finds the errors that stop a file from compiling, apart from errors in the files that it imports. */
export function checkImports(input: GraphInput, importsOf: (file: string) => Import[]) {
  const { results, resolver, packages } = input
  /** Undefined if the file's exports cannot be known. */
  const exportsOf = (file: string) => {
    const facts = input.factsOf(file)
    return facts && !facts.isCommonJs
      ? { names: facts.scope.exports.map(([name]) => name), stars: facts.scope.stars }
      : undefined
  }

  /** Every name that a file exports, or undefined if that cannot be known. */
  const allExportsOf = memoize((start: string): Set<string> | undefined => {
    const all = new Set<string>()
    const files = new Set([start])
    for (const file of files) {
      const exported = exportsOf(file)
      if (!exported || input.syntaxErrorOf(file)) return undefined
      for (const name of exported.names) if (file === start || name !== "default") all.add(name)
      for (const target of exported.stars.map((specifier) => resolver.resolve(file, specifier))) {
        if (target.kind !== "file") return undefined
        files.add(target.file)
      }
    }
    return all
  })

  const lacksExport = results.cached(
    "lacks export",
    (file: string, name: string) => allExportsOf(file)?.has(name) === false,
  )

  function importProblem(
    file: string,
    { specifier, target, line, names, members, form, call }: Import,
  ): Problem | undefined {
    // Both bundlers let a `require` in a `try` fail at run time.
    if (target.kind === "missing" && !call?.isInTry) {
      const step = isPath(specifier) ? "Correct the path." : "Install the package, or correct the path."
      return {
        code: "missing-module",
        file,
        line,
        message: `It imports "${specifier}", which does not resolve. ${step}`,
      }
    }
    const missing = [...names, ...(form === "namespace" ? members : [])].find((name) =>
      target.kind === "package"
        ? packages.lacksExport(file, specifier, name)
        : target.kind === "file" && lacksExport(target.file, name),
    )
    if (missing === undefined) return undefined
    const [near] = nearNames(missing, (target.kind === "file" && allExportsOf(target.file)) || [])
    const lack = missing === "default" ? "has no default export" : `does not export ${missing}`
    const step = near ? `Did you mean ${near}?` : "Export it, or correct the import."
    return {
      code: "missing-export",
      file,
      line,
      message: `It imports from "${specifier}", which ${lack}. ${step}`,
    }
  }

  const ownProblem = results.cached("own problem", (file: string): Problem | undefined => {
    const { lateDirective: late } = input.factsOf(file)?.module ?? {}
    const misplaced = late && {
      file,
      line: late.line,
      message: `"${late.text}" comes after other code. Move it to the top.`,
    }
    return (
      input.syntaxErrorOf(file) ??
      (misplaced && { code: "syntax-error", ...misplaced }) ??
      importsOf(file)
        .map((each) => importProblem(file, each))
        .find(Boolean)
    )
  })

  return { ownProblem, importProblem, lacksExport }
}
