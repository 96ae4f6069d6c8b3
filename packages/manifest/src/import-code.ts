import type { Component, Icon } from "./component.ts"

type Imported = Pick<Icon, "name" | "binding">

/** The name to import from `importPath`. */
export const importedName = ({ publicName, export: name }: Imported["binding"]) => publicName ?? name

/** The import statement for these exports of one module. */
export function importCode(importPath: string, imported: Imported[]): string {
  const local = ({ name }: Imported) => name.split(".")[0] ?? name
  const byDefault = imported.find(({ binding }) => importedName(binding) === "default")
  const named = new Set(
    imported.map(({ binding }) => importedName(binding)).filter((name) => name !== "default"),
  )
  const clauses = [byDefault && local(byDefault), named.size > 0 && `{ ${[...named].join(", ")} }`]
  return `import ${clauses.filter(Boolean).join(", ")} from ${JSON.stringify(importPath)}`
}

/** The import statement for a component and for those of its parts that the code uses. */
export function componentImport(component: Component, code: string): string {
  const words = new Set(code.split(/[^\p{ID_Continue}$.]+/u))
  return importCode(component.importPath, [
    component,
    ...component.parts.filter(({ name }) => words.has(name)),
  ])
}
