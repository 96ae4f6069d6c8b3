import { type Component, iconsOf, importCode, type Manifest, type Part } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { bindingsOf } from "../../source/module-facts.ts"
import { descendants } from "../../source/read-tree.ts"
import { localBinding, namesDeclaredBy } from "../../source/scope.ts"
import { isIntrinsic } from "../../source/syntax.ts"

/** A JSX tag of a snippet, and what it stands for. */
export interface SnippetTag {
  node: ts.JsxOpeningLikeElement
  name: string
  /** "own" is declared in the snippet. "other" is imported, and is not a component that the manifest lists. */
  origin: "html" | "app" | "own" | "other" | "unknown"
  component?: Component
  member?: Component | Part
  /** The import that the tag needs and the snippet lacks. */
  missingImport?: string
}

const OF_REACT = new Map([
  ["React", `import * as React from "react"`],
  ["Fragment", `import { Fragment } from "react"`],
  ["Suspense", `import { Suspense } from "react"`],
])

export function readSnippetTags(manifest: Manifest, syntax: ts.SourceFile): SnippetTag[] {
  const known = manifest.components.flatMap((component) =>
    [component, ...component.parts].map((member) => ({ member, component })),
  )
  const declared = new Set(syntax.statements.flatMap(namesDeclaredBy).map(({ text }) => text))
  const imports = new Map(
    syntax.statements
      .filter(ts.isImportDeclaration)
      .flatMap((node) =>
        bindingsOf(node).map(({ local }) => [local, node.moduleSpecifier.getText().slice(1, -1)]),
      ),
  )
  return descendants(syntax, ts.isJsxOpeningLikeElement).map((node): SnippetTag => {
    const name = node.tagName.getText()
    const [head = name] = name.split(".")
    const from = imports.get(head)
    if (isIntrinsic(node.tagName) || ts.isJsxNamespacedName(node.tagName))
      return { node, name, origin: "html" }
    const isLocal = ts.isIdentifier(node.tagName) ? localBinding(node.tagName) : /^[a-z]/.test(name)
    if (declared.has(head) || isLocal) return { node, name, origin: "own" }

    const sameName = known.filter(({ member }) => member.name === name)
    const isFromPackage = from !== undefined && /^(\w|@\w)/.test(from)
    const found =
      sameName.find(({ component }) => component.importPath === from) ??
      sameName.find(({ component }) => from && component.importPath.endsWith(from.replace(/^[./]*/, "/"))) ??
      (isFromPackage ? undefined : sameName[0])
    if (found) {
      const missingImport = from ? undefined : importCode(found.component.importPath, [found.member])
      return { node, name, origin: "app", ...found, missingImport }
    }
    if (from) return { node, name, origin: "other" }
    const icon = iconsOf(manifest).find((each) => each.name === name)
    const missingImport = icon ? importCode(icon.importPath, [icon]) : OF_REACT.get(head)
    return { node, name, origin: missingImport ? "other" : "unknown", missingImport }
  })
}
