import { importedName } from "@vitrine/manifest"
import {
  type Catalog,
  type Entry,
  entriesIn,
  entryOf,
  handlerStubs,
  providersAround,
  revivedProps,
} from "./catalog.ts"
import { checkNodes, heldKeysIn } from "./check.ts"
import { heldValue } from "./held-values.ts"
import { parseScreen } from "./parse.ts"
import { renderPrimitive } from "./primitives.ts"
import { expressionCode } from "./print.ts"
import { isElement, mapElements, type ScreenElement, type ScreenNode } from "./tree.ts"

export interface PageOptions {
  /** The keys of the values that need no warning. */
  trusted?: readonly string[]
  /** The name of the page's function. */
  name?: string
}

/** Prints a `page.tsx` with real imports and Tailwind classes. Invalid nodes are omitted, as in the preview. */
export function pageCode(nodes: ScreenNode[], catalog: Catalog, options: PageOptions = {}): string {
  const { name = "Page", trusted = [] } = options
  // Nothing runs here, so an unconfirmed value is kept, and a comment warns about it.
  const held = heldKeysIn(nodes, catalog)
  const { safe } = checkNodes(nodes, catalog, held)
  const used = entriesIn(catalog, safe)
  const imports = createImports(name, catalog.appDir)
  let passesFunction = false

  const toCode = (element: ScreenElement): ScreenNode | ScreenNode[] => {
    const entry = entryOf(catalog, element.tag)
    if (element.fault || !entry) return element.children
    if (entry.kind === "primitive") {
      const { tag, classes, children } = renderPrimitive(entry.name, element, catalog.scales)
      return { tag, props: classes.length > 0 ? { className: classes.join(" ") } : {}, children }
    }
    const handlers = handlerStubs(entry).map(([handler, code]) => [handler, { $ref: code }])
    passesFunction ||= handlers.length > 0
    const props = { ...revivedProps(entry, element), ...Object.fromEntries(handlers) }
    return { ...element, tag: imports.add(entry), props }
  }
  let body = mapElements(safe, toCode, (tag) => {
    passesFunction = true
    const entry = entryOf(catalog, tag)
    return entry ? imports.add(entry) : tag
  })

  const unprintable: string[] = []
  for (const { provider } of providersAround(used).toReversed()) {
    const {
      nodes: [element],
      faults,
    } = parseScreen(provider.jsx ?? "")
    if (!isElement(element) || faults.length > 0) unprintable.unshift(provider.name)
    else body = [{ ...element, tag: imports.add({ ...provider, tag: provider.name }), children: body }]
  }

  // A server page cannot pass a function, or access a member of a client module as `Tabs.List` does.
  const isClient = passesFunction || used.some((entry) => entry.isClient)
  const unconfirmed = new Set(held.filter((key) => !trusted.includes(key)).map((key) => heldValue(key).name))
  const note = [
    ...(unprintable.length > 0 ? [`This page needs ${unprintable.join(" and ")} in a layout above it.`] : []),
    ...Array.from(
      unconfirmed,
      (each) => `Check ${each}: it came in a link, and could run code or load from another site.`,
    ),
  ]
    .map((line) => `// ${line}\n`)
    .join("")
  const page = `${note}export default function ${name}() {\n  return (\n    ${expressionCode(body, "    ")}\n  )\n}`
  return `${[isClient && '"use client"', imports.code(), page].filter(Boolean).join("\n\n")}\n`
}

/** Collects a page's imports, and gives each a unique local name. */
function createImports(pageName: string, appDir: string) {
  // Without an alias, a path is relative to the app's root. The page is assumed to be one folder inside
  // `app`.
  const toRoot = "../".repeat(appDir.split("/").length + 1)
  const fromPage = (path: string) => (path.startsWith(".") ? toRoot + path.replace(/^\.\//, "") : path)
  const modules = new Map<string, Map<string, string>>()
  const locals = new Set([pageName, "Date"])
  return {
    /** Adds an import, and returns the expression that refers to the component. */
    add({ tag, origin }: Pick<Entry, "tag" | "origin">): string {
      if (!origin) return tag
      const { importPath } = origin
      const binding = { ...origin.binding, export: importedName(origin.binding) }
      const exports = modules.get(importPath) ?? new Map<string, string>()
      modules.set(importPath, exports)
      if (!exports.has(binding.export)) {
        const [head = tag] = tag.split(".")
        const isUsable = binding.export !== "default" && /^\p{Lu}[\w$]*$/u.test(binding.export)
        const base = isUsable && !locals.has(binding.export) ? binding.export : head
        let local = base
        for (let number = 2; locals.has(local); number++) local = base + number
        locals.add(local)
        exports.set(binding.export, local)
      }
      return [exports.get(binding.export), binding.member].filter(Boolean).join(".")
    },
    code: () =>
      [...modules]
        .sort(([a], [b]) => a.localeCompare(b, "en"))
        .map(([path, exports]) => {
          const named = [...exports]
            .filter(([name]) => name !== "default")
            .map(([name, local]) => (name === local ? name : `${name} as ${local}`))
          const clauses = [exports.get("default"), named.length > 0 && `{ ${named.sort().join(", ")} }`]
          return `import ${clauses.filter(Boolean).join(", ")} from ${JSON.stringify(fromPage(path))}`
        })
        .join("\n"),
  }
}
