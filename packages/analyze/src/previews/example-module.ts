import type { Example, ExampleElement, ExampleModule, Json } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import { kebabCase } from "../components/names.ts"
import { jsonOf } from "../source/json-value.ts"
import { descendants } from "../source/read-tree.ts"
import { elementOf } from "../usage/sites.ts"
import { type Code, type Dependency, distinctDependencies } from "./code/code.ts"
import { type Draft, STAGE_PROPS } from "./drafts/draft.ts"

/** An example's module. Throws `ExtractionError` if names clash. */
export function moduleOf({
  story,
  written,
  caller,
  around,
  jsx,
}: Pick<Draft, "story" | "written" | "caller" | "around" | "jsx">): Omit<ExampleModule, "id"> {
  const main = story ?? written ?? caller?.runs ?? jsx
  const dependencies = distinctDependencies(
    [...main.dependencies, ...(around?.dependencies ?? [])].filter(({ kind }) => kind !== "local"),
  )
  const imports = dependencies.flatMap((dependency) =>
    dependency.kind === "import" ? [{ clause: clauseOf(dependency), from: dependency.from }] : [],
  )
  if (story) {
    const providers = around ? `, Providers: ${functionOf("Providers({ children })", around)}` : ""
    const example = `storyExample({ ${story.text}${providers} })`
    const body = `${statementsOf("module", dependencies)}export default ${example}\n`
    // A copied file is a function. The compiler would move callbacks out of it, away from the names that they read.
    return { imports, body, skipsCompiler: true }
  }
  const example = written?.text ?? functionOf(`VitrineExample(${caller ? STAGE_PROPS : ""})`, main)
  const outer = around ? `VitrineExample.Around = ${functionOf("Around({ children })", around)}\n` : ""
  return { imports, body: `${statementsOf("module", dependencies)}${outer}export default ${example}\n` }
}

export function functionOf(head: string, { text, dependencies }: Code): string {
  return `function ${head} {\n${statementsOf("local", distinctDependencies(dependencies))}return (\n${text}\n)\n}`
}

function statementsOf(kind: "module" | "local", dependencies: Dependency[]): string {
  return dependencies
    .flatMap((dependency) => (dependency.kind === kind ? `${dependency.text};\n` : []))
    .join("")
}

function clauseOf({ names: [local], imported }: Dependency & { kind: "import" }): string | undefined {
  if (imported === "") return undefined
  if (imported === "*") return `* as ${local}`
  if (imported === "default") return local
  return imported === local
    ? `{ ${local} }`
    : `{ ${/^[\w$]+$/.test(imported) ? imported : JSON.stringify(imported)} as ${local} }`
}

/** Finds the component's element in an example's parsed JSX, and reads its props. */
export function readElement(
  syntax: ts.SourceFile | undefined,
  tag: string,
): Pick<Example, "element" | "props"> {
  const opening =
    syntax && descendants(syntax, ts.isJsxOpeningLikeElement).find(({ tagName }) => tagName.getText() === tag)
  if (!opening) return { props: {} }
  const whole = elementOf(opening)
  const props: Record<string, Json> = {}
  const attributes = opening.attributes.properties.map((attribute): ExampleElement["attributes"][number] => {
    if (!ts.isJsxAttribute(attribute)) return { code: attribute.getText() }
    const name = attribute.name.getText()
    const value = attribute.initializer ? jsonOf(attribute.initializer) : true
    if (value !== undefined) props[name] = value
    return { name, code: attribute.getText() }
  })
  const element: ExampleElement = { start: whole.getStart(), end: whole.end, tag, attributes }
  if (ts.isJsxElement(whole)) {
    element.children = syntax.text.slice(opening.end, whole.closingElement.getStart())
    const isText =
      whole.children.length > 0 && whole.children.every(ts.isJsxText) && !element.children.includes("&")
    if (isText) props.children = element.children.trim().replace(/\s*\n\s*/g, " ")
  }
  return { element, props }
}

/** A title and an id that none of the earlier examples has. */
export function distinctTitle(wanted: string, earlier: Example[]): Pick<Example, "id" | "title"> {
  const idOf = (title: string) =>
    kebabCase(title)
      .replace(/[^a-z0-9-]/g, "")
      .slice(0, 48)
      .replace(/^(con|prn|aux|nul|)$/, "example$&")
  let title = wanted
  let id = idOf(title)
  for (let number = 2; earlier.some((example) => example.id === id); number++)
    [title, id] = [`${wanted} ${number}`, `${idOf(wanted)}-${number}`]
  return { id, title }
}
