import { append } from "@vitrine/manifest"
import type { App } from "../drafts/draft.ts"

export interface Import {
  kind: "import"
  name: string
  /** The export, or "*". */
  imported: string
  path: string
  isType?: boolean
}

/** Rewrites a specifier from `file` so that it works anywhere in the app. */
export function portablePath({ source }: App, file: string, specifier: string): string {
  const target = specifier.startsWith(".") ? source.resolve(file, specifier) : undefined
  return target && "file" in target ? source.importPathOf(target.file) : specifier
}

/** How to import one of a file's exports. A library's users import it from an entry point, perhaps by another name. */
export function importOf({ source }: App, file: string, imported: string): Pick<Import, "path" | "imported"> {
  return publicImportOf(source, file, imported) ?? { path: source.importPathOf(file), imported }
}

export function publicImportOf(source: App["source"], file: string, name: string) {
  const referent = source.hasPublicExports() ? source.exported(file, name) : undefined
  if (referent?.kind !== "declared") return undefined
  const imported = source.publicNameOf(referent.file, source.exportNameOf(referent) ?? "")
  return imported === undefined ? undefined : { path: source.importPathOf(referent.file), imported }
}

/** One statement for each module where the syntax allows, with packages before the app's own modules. */
export function importStatements(imports: Import[]): string[] {
  const byPath = new Map<string, Import[]>()
  for (const each of imports) append(byPath, each.path, each)
  const isOwn = (path: string) => Number(/^([.~#]|@\/)/.test(path))
  return [...byPath]
    .sort(([a], [b]) => isOwn(a) - isOwn(b) || a.localeCompare(b, "en"))
    .flatMap(([path, all]) => clausesOf(all).map((clause) => `import ${clause} from ${JSON.stringify(path)}`))
}

function clausesOf(imports: Import[]): string[] {
  const isWhole = ({ imported }: Import) => imported === "*" || imported === "default"
  const whole = imports
    .filter(isWhole)
    .map(({ name, imported, isType }) => `${isType ? "type " : ""}${imported === "*" ? "* as " : ""}${name}`)
  const named = imports.filter((each) => !isWhole(each)).sort((a, b) => a.name.localeCompare(b.name, "en"))
  if (named.length === 0) return whole
  const onlyTypes = named.every(({ isType }) => isType)
  const list = named.map(({ name, imported, isType }) => {
    const exported = /^[\w$]+$/.test(imported) ? imported : JSON.stringify(imported)
    return `${isType && !onlyTypes ? "type " : ""}${imported === name ? name : `${exported} as ${name}`}`
  })
  return [...whole, `${onlyTypes ? "type " : ""}{ ${list.join(", ")} }`]
}
