// What stands for an import of a copied file: another import, a substitute, or a copy of the imported file.
import * as ts from "typescript/ast"
import { isExampleFile } from "../../source/file-names.ts"
import type { Source } from "../../source/open-source.ts"
import { type Dependency, ExtractionError, SAMPLES } from "../code/code.ts"
import { importFrom, repeatImport } from "../extract/imports.ts"
import { type Binding, type Bundle, EFFECTS, type Name, NOTHING } from "./bindings.ts"
import { ADDED } from "./copy-statement.ts"
import { isPreviewFile } from "./preview-file.ts"
import { isStorybookPackage, MOCK_ADVICE, STORY, substituteFor } from "./storybook-imports.ts"

/** An expression, and the names that it reads. */
export interface Reference {
  text: string
  needs: Name[]
}

/** Whether a file of the app has to be copied too, because it is a stories file or leads to Storybook. */
export function isCopied(source: Source, target: { kind: string; file?: string }): boolean {
  if (target.kind !== "file" || !target.file) return false
  const reached = new Set([target.file])
  for (const file of reached) {
    if (isExampleFile(file) || isPreviewFile(file)) return true
    for (const { specifier, target: next } of source.importsOf(file)) {
      if (next.kind === "file") reached.add(next.file)
      else if (isStorybookPackage(specifier)) return true
    }
  }
  return false
}

export function bindImport(
  bundle: Bundle,
  file: string,
  local: string,
  specifier: string,
  name: string,
): Binding {
  const { app } = bundle
  const { source } = app
  const target = source.resolve(file, specifier)
  if (target.kind !== "file" && isStorybookPackage(specifier))
    return imported(bundle, file, local, substituteFor(specifier, name), name)
  if (/^#.*\.mock(\.\w+)?$/.test(specifier))
    throw new ExtractionError(`imports "${specifier}". ${MOCK_ADVICE}`)
  // A factory's stories need only `meta()` of a preview file that has been deleted.
  if (target.kind === "missing" && /\.storybook\/preview(\.\w+)?$/.test(specifier))
    return imported(bundle, file, local, STORY, "definePreview", "()")
  if (target.kind === "file" && isCopied(source, target)) {
    const { text, needs } = exportOf(bundle, target.file, name)
    return { statements: [{ at: -1, text: `const ${local} = ${text}` }], needs, dependencies: [] }
  }

  // An example calls the real server action, which the guard holds back. A story gets a stub, as it would in Storybook.
  const isAction = target.kind === "file" && source.directiveOf(target.file) === "server"
  if (isAction && /examples\.\w+$/.test(file) && !source.problemOf(target.file))
    return withAlias(bundle, file, local, {
      kind: "import",
      names: [local],
      imported: name,
      from: source.moduleRefOf(target.file),
    })
  const [dependency, ...stub] = repeatImport(app, "client", file, local)
  // Storybook's next/image takes any host, so a story may name one that the app's config does not.
  if (specifier === "next/image" && name === "default" && dependency?.kind === "import") {
    const alias = `Next_${aliasOf(bundle, file, local)}`
    const text = `const ${local} = (props) => <${alias} unoptimized {...props} />`
    return { statements: [{ at: -1, text }], needs: [], dependencies: [{ ...dependency, names: [alias] }] }
  }
  return dependency?.kind === "import" && stub.length === 0
    ? withAlias(bundle, file, local, dependency)
    : imported(bundle, file, local, SAMPLES, "logged", `(${JSON.stringify(local)})`)
}

/** The root layout's stylesheets replace those of the preview file. */
export function importedForEffect(bundle: Bundle, file: string, literal: ts.Node): Binding | undefined {
  const { app } = bundle
  const { source } = app
  const specifier = ts.isStringLiteral(literal) ? literal.text : ""
  const target = source.resolve(file, specifier)
  if (isCopied(source, target) && target.kind === "file")
    return { ...NOTHING, needs: [[target.file, EFFECTS]] }
  if (target.kind === "asset") {
    const isLoaded = isPreviewFile(file) || source.stylesheetsOf(app.project.rootLayout).includes(target.file)
    if (isLoaded) return undefined
  } else if (target.kind === "file") importFrom(app, "client", target.file, "*", "")
  else if (
    isStorybookPackage(specifier) ||
    source.resolve(app.project.rootLayout, specifier).kind !== "package"
  )
    return undefined
  const from =
    "file" in target && !target.file.includes("node_modules/")
      ? { file: target.file }
      : { package: specifier }
  return { ...NOTHING, dependencies: [{ kind: "import", names: [specifier], imported: "", from }] }
}

export function imported(
  bundle: Bundle,
  file: string,
  local: string,
  specifier: string,
  name: string,
  suffix = "",
): Binding {
  return withAlias(
    bundle,
    file,
    local,
    { kind: "import", names: [local], imported: name, from: { package: specifier } },
    suffix,
  )
}

function withAlias(
  bundle: Bundle,
  file: string,
  local: string,
  dependency: Dependency & { kind: "import" },
  suffix = "",
): Binding {
  const alias = aliasOf(bundle, file, local)
  const statements = [{ at: -1, text: `const ${local} = ${alias}${suffix}` }]
  return { statements, needs: [], dependencies: [{ ...dependency, names: [alias] }] }
}

/** Two files may use one name for different things, so each import gets a name of its own. */
const aliasOf = ({ scopeOf }: Bundle, file: string, name: string) => `${scopeOf(file)}_${name}`

/** The expression for an export of a file that is copied. */
export function exportOf(bundle: Bundle, file: string, name: string): Reference {
  const { app } = bundle
  const { source } = app
  if (name === "*") {
    const names = source.factsOf(file)?.scope.exports.map(([each]) => each) ?? []
    const all = names
      .filter((each) => source.exported(file, each))
      .map((each) => ({ each, ...exportOf(bundle, file, each) }))
    const fields = all.map(({ each, text }) => `${JSON.stringify(each)}: ${text}`)
    return { text: `{ ${fields.join(", ")} }`, needs: all.flatMap(({ needs }) => needs) }
  }
  const origin = source.factsOf(file)?.scope.exports.find(([each]) => each === name)?.[1]
  if (typeof origin === "string") return referenceTo(bundle, file, origin)
  const referent = source.exported(file, name)
  if (referent?.kind !== "declared")
    throw new ExtractionError(`imports ${name}, which ${file} does not declare`)
  if (isCopied(source, { kind: "file", file: referent.file }))
    return referenceTo(bundle, referent.file, referent.name)
  // The file only passes on something that can be imported, whose identity a copy would lose.
  const local = `vitrineExport_${name}`
  const [dependency] = importFrom(app, "client", referent.file, source.exportNameOf(referent) ?? name, local)
  if (dependency?.kind === "import") bundle.define(file, local, withAlias(bundle, file, local, dependency))
  return referenceTo(bundle, file, local)
}

export function referenceTo(bundle: Bundle, file: string, declared: string): Reference {
  const name = declared === "default" ? ADDED.default : declared
  return { text: `${bundle.scopeOf(file)}.${name}`, needs: [[file, name]] }
}
