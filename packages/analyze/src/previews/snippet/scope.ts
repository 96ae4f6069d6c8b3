import type { ExampleScope } from "@vitrine/manifest"
import type * as ts from "typescript/ast"
import { mapQueries, type Query } from "../../components/queries.ts"
import { isExampleFile } from "../../source/file-names.ts"
import type { Side } from "../../source/resolver.ts"
import { contains, localBinding } from "../../source/scope.ts"
import type { Dependency } from "../code/code.ts"
import type { App } from "../drafts/draft.ts"
import {
  type Binding,
  bindingsOf,
  namesBoundBy,
  type Rules,
  type Statement,
  withoutUnused,
} from "./from-source.ts"
import { importOf, importStatements } from "./imports.ts"
import { narrowingOf } from "./narrowing.ts"
import { parameterType } from "./parameter-type.ts"
import { freeNamesIn } from "./references.ts"
import { fromReact, isSample, sampleBindings, withoutStubs } from "./stubs.ts"

/** The identifiers in generated code. Some other words match too. */
const wordsIn = (text: string): string[] => text.match(/(?<![\w$"]|[^.]\.)[\p{L}_$][\p{L}\d_$]*/gu) ?? []

/**
 * The imports and declarations that these names need to compile in a file of their own. The preview's module
 * cannot be reused: it has no types, and it imports Vitrine's samples. So each name from the source is
 * resolved there again.
 */
export function* scopeOf(
  app: App,
  side: Side,
  names: string[],
  dependencies: Dependency[],
): Query<ExampleScope> {
  const isTyped = app.project.language === "ts"
  const taken = dependencies.flatMap((dependency) => (dependency.kind === "source" ? dependency.node : []))
  const uses = taken.flatMap(freeNamesIn).filter((use) => !isInside(taken, localBinding(use)))
  const dependencyOf = (name: string) =>
    dependencies.find((dependency) => dependency.names.some((each) => each === name))

  const shown = uses.filter(({ text }) => names.includes(text))
  const { reads, unsound } = yield* narrowingOf(app, isTyped ? shown : [], taken)
  const isSampled = (name: string) =>
    dependencies.some(
      (dependency) => "sampled" in dependency && dependency.names.some((each) => each === name),
    )
  const rules: Rules = {
    app,
    mayImport: (name) => !isSampled(name),
    // The snippet is sent to the browser, so it shows only the declarations that the preview already sends
    // there.
    mayCopy: (name, file) =>
      side === "client" &&
      !unsound.has(name) &&
      (isExampleFile(file) || (dependencyOf(name) !== undefined && !isSampled(name))),
  }

  const bindings: Binding[] = []
  const types = new Map<string, string>()
  const isBound = (name: string) =>
    types.has(name) || bindings.some((each) => namesBoundBy(each).includes(name))
  function add(found: Binding[]) {
    for (const binding of found) if (!namesBoundBy(binding).some(isBound)) bindings.push(binding)
  }

  const seen = new Set<string>()
  function bind(name: string): void {
    if (seen.has(name) || isBound(name)) return
    seen.add(name)
    const parameter = dependencies.find(
      (dependency) => dependency.kind === "parameter" && dependency.name === name,
    )
    const dependency = dependencyOf(name)
    const use = uses.find(({ text }) => text === name)
    if (parameter?.kind === "parameter") {
      types.set(name, parameter.text)
      if (isTyped) wordsIn(parameter.text).forEach(bind)
    } else if (use && !(dependency && "copy" in dependency)) add(bindingsOf(rules, use))
    else if (dependency && isSample(dependency)) add(sampleBindings(name, isTyped))
    else if (dependency?.kind === "import") {
      const { from, imported } = dependency
      add([
        {
          kind: "import",
          name,
          ...("file" in from ? importOf(app, from.file, imported) : { path: from.package, imported }),
        },
      ])
    } else if (dependency?.kind === "module" || dependency?.kind === "local") {
      const text = withoutStubs(dependency.copy ?? dependency.text, dependencies).replace(/^let /, "const ")
      wordsIn(text).forEach(bind)
      // The statement may read a parameter, unless nothing in the snippet comes from the source.
      add([{ kind: taken.length > 0 ? "local" : dependency.kind, names: dependency.names, text }])
    } else if (name === "ComponentProps") add([fromReact(name, true)])
  }
  names.forEach(bind)

  const parameters = bindings.filter((binding) => binding.kind === "parameter")
  const written = yield* mapQueries(parameters, function* ({ name, use }) {
    return {
      name,
      ...(isTyped
        ? yield* parameterType(rules, reads.get(name)?.use ?? use, reads.get(name)?.narrowed)
        : { text: "", bindings: [] }),
    }
  })
  for (const { name, text, bindings: named } of written) {
    types.set(name, text)
    add(named)
    if (text.startsWith("ComponentProps<")) bind("ComponentProps")
  }

  const isReadOutside = (statement: Statement, name: string) =>
    names.includes(name) ||
    bindings.some((other) => other !== statement && "text" in other && namesIn(other).includes(name))
  const statements = (kind: Statement["kind"]) => {
    const last = Number.MAX_SAFE_INTEGER
    const texts = bindings
      .flatMap((each) => (each.kind === kind ? each : []))
      .sort((a, b) => (a.node?.pos ?? last) - (b.node?.pos ?? last))
      .map((statement) => withoutUnused(statement, (name) => isReadOutside(statement, name)))
    return texts.length > 0 ? texts : undefined
  }
  return {
    imports: importStatements(bindings.filter((binding) => binding.kind === "import")),
    declarations: statements("module"),
    parameter: types.size > 0 ? parameterOf(types, isTyped) : undefined,
    locals: statements("local"),
  }
}

const namesIn = ({ node, text }: Statement): string[] =>
  node ? freeNamesIn(node).map((name) => name.text) : wordsIn(text)

const isInside = (nodes: ts.Node[], inner: ts.Node | undefined) =>
  inner !== undefined && nodes.some((node) => contains(node, inner))

function parameterOf(types: Map<string, string>, isTyped: boolean): string {
  const names = `{ ${[...types.keys()].join(", ")} }`
  if (!isTyped) return names
  const fields = [...types].map(([name, type]) => `${name}: ${type}`)
  const line = `${names}: { ${fields.join("; ")} }`
  return line.length < 72 ? line : `${names}: {\n${fields.map((field) => `  ${field}\n`).join("")}}`
}
