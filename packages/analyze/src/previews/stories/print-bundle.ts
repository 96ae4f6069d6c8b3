import { append } from "@vitrine/manifest"
import type { Dependency } from "../code/code.ts"
import { type Bundle, EFFECTS, type Name } from "./bindings.ts"

/** The imports and the statements that these names need. Each file is a function, after those that it reads. */
export function printBundle({ reach, scopeOf }: Bundle, roots: Name[]): Dependency[] {
  const reached = reach(roots)
  const ordered = new Set<string>()
  const visited = new Set<string>()
  const outside = new Map<string, string[]>()
  function visit([file, name]: Name, importer?: string) {
    if (file !== importer && name !== EFFECTS) append(outside, file, name)
    if (visited.has(file)) return
    visited.add(file)
    for (const { needs } of reached.get(file)?.values() ?? []) for (const need of needs) visit(need, file)
    ordered.add(file)
  }
  for (const root of roots) visit(root)

  return [...ordered].flatMap((file): Dependency[] => {
    const own = [...(reached.get(file)?.values() ?? [])]
    const statements = own.flatMap((binding) => binding.statements).sort((a, b) => a.at - b.at)
    const body = [
      ...new Map(statements.map(({ at, text }) => [`${at} ${text}`, `${text};\n`])).values(),
    ].join("")
    const exported = [...new Set(outside.get(file))].join(", ")
    const text = `const ${scopeOf(file)} = (() => {\n${body}return { ${exported} }\n})()`
    return [
      ...own.flatMap((binding) => binding.dependencies),
      { kind: "module", names: [scopeOf(file)], text },
    ]
  })
}
