// A story cannot be imported, since its file imports Storybook. So the statements that it needs are copied
// into its example's module, as they are written. Each file that they come from gets a function as its scope.
import type * as ts from "typescript/ast"
import type { App } from "../drafts/draft.ts"
import { exportOf, type Reference, referenceTo } from "./bind-imports.ts"
import { bindName, copied, rulesFor } from "./bind-name.ts"
import { type Bundle, type BundleOptions, createBindings, type Name } from "./bindings.ts"
import { copyNode } from "./copy-statement.ts"
import { printBundle } from "./print-bundle.ts"

export type StoryBundle = ReturnType<typeof openBundle>

export function openBundle(app: App, options: BundleOptions) {
  const roots: Name[] = []
  const files: string[] = []
  const bundle: Bundle = {
    app,
    options,
    ...createBindings((file, name) => bindName(bundle, file, name)),
    scopeOf(file) {
      if (!files.includes(file)) files.push(file)
      return `vitrineFile${files.indexOf(file)}`
    },
  }

  /** Throws `ExtractionError`, and then adds nothing. */
  function add({ text, needs }: Reference): string {
    bundle.reach(needs)
    roots.push(...needs)
    return text
  }

  return {
    /** Each of these copies something with all that it needs, and returns the expression for its value. */
    declared: (file: string, name: string) => add(referenceTo(bundle, file, name)),
    exported: (file: string, name: string) => add(exportOf(bundle, file, name)),
    expression(node: ts.Node): string {
      const file = app.source.fileOf(node)
      const { text, names } = copyNode(node, rulesFor(bundle, file))
      const name = `vitrineValue${node.pos}`
      const copy = { text: `const ${name} = ${text}`, names }
      bundle.define(file, name, copied(file, node.getSourceFile().endOfFileToken, copy))
      return add(referenceTo(bundle, file, name))
    },

    /** The statements and the imports of all that has been copied. */
    dependencies: () => printBundle(bundle, roots),
  }
}
