import { attributeCode } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import type { Query } from "../../components/queries.ts"
import { boundNames, isPlainFunction, literalValue, returnedBy, unwrap } from "../../source/syntax.ts"
import { type Code, code, type Dependency, ExtractionError, join, plain, stub } from "../code/code.ts"
import { type Primitive, propType, withAttributes } from "../code/jsx.ts"
import { type Extraction, extract, quoted } from "../extract/extract.ts"
import { toCode } from "../samples/sample.ts"
import { type Fields, fieldsOf, lastOf, mergedFields } from "./fields.ts"

/** An arg with no name is a spread. */
interface Arg {
  name?: string
  value: Code | Primitive
}

/**
 * A story's args and `render` as JSX, without its decorators and hooks. `subject` is the tag that gets the args
 * where it has no `render`.
 */
export function* storyJsx(
  context: Extraction,
  subject: ts.Node | Code,
  meta: Fields,
  story: Fields | undefined,
): Query<Code> {
  if (!story) throw new ExtractionError("is the result of a call, which cannot be read")
  const unread = [...meta.keys(), ...story.keys()].find((key) => typeof key !== "string")
  if (unread) throw new ExtractionError(`spreads ${unread.expression.getText()}, whose fields cannot be read`)
  const all = (name: string) => [meta, story].flatMap((fields) => fields.get(name) ?? [])
  const args = yield* readArgs(context, all("args"), all("argTypes"))
  const render = all("render").at(-1)
  return render
    ? yield* rendered(context, render, args, subject)
    : withArgs("dependencies" in subject ? subject : yield* extract(context, subject), args)
}

function* readArgs(context: Extraction, objects: ts.Node[], argTypes: ts.Node[]): Query<Arg[]> {
  const { source } = context.app
  const types = [...(mergedFields(source, argTypes) ?? [])].flatMap(([name, values]) =>
    typeof name === "string" ? [{ name, fields: mergedFields(source, values) }] : [],
  )
  const written = new Map<string | ts.Node, ts.Node | undefined>()
  for (const object of objects)
    for (const [key, values] of fieldsOf(source, object) ?? [[object, [object]] as const]) {
      // A later value must also come after any spread in between.
      written.delete(key)
      written.set(key, values.at(-1))
    }

  const actions = types.filter(({ name, fields }) => fields?.has("action") && !written.has(name))
  const args: Arg[] =
    context.side === "server" ? [] : actions.map(({ name }) => ({ name, value: stub(name) }))
  for (const [key, node] of written) {
    if (!node) continue
    const name = typeof key === "string" ? key : undefined
    const mapping = lastOf(types.find((each) => each.name === name)?.fields, "mapping")
    const value = lastOf(mapping && fieldsOf(source, mapping), String(literalValue(node))) ?? node
    args.push({ name, value: literalValue(value) ?? (yield* extractArg(context, name, value)) })
  }
  return args
}

function* extractArg(context: Extraction, name: string | undefined, value: ts.Node): Query<Code> {
  const extracted = yield* extract(context, value)
  return ts.isMethodDeclaration(value) ? code`{ ${extracted} }[${JSON.stringify(name)}]` : extracted
}

function withArgs(tag: Code, args: Arg[]): Code {
  const children = args.find(({ name }) => name === "children")?.value
  const attributes = args
    .filter(({ name }) => name !== "children")
    .map(({ name, value }) => {
      if (name === undefined) return code`{...${toCode(value)}}`
      return typeof value === "object" ? code`${name}={${value}}` : plain(attributeCode(name, value))
    })
  return withAttributes(
    tag,
    attributes,
    typeof children === "string" ? children : children !== undefined && code`{${toCode(children)}}`,
  )
}

/** The body of `render` becomes the example's own, so that its hooks run and the controls reach its JSX. */
function* rendered(context: Extraction, field: ts.Node, args: Arg[], subject: ts.Node | Code): Query<Code> {
  const render = yield* context.app.lookup.follow(field)
  const value = returnedBy(render)
  if (!(isPlainFunction(render) || ts.isMethodDeclaration(render)) || !value)
    throw new ExtractionError("has a render function that cannot be read")
  if (render.parameters.length > 1)
    throw new ExtractionError("reads the story's context, which exists only in the browser")
  const [parameter] = render.parameters
  const names = boundNames(parameter?.name)
  context.given = new Set(names)
  const jsx = yield* extract(context, unwrap(value))
  if (!parameter) return jsx
  const entries = args.map(({ name, value }) =>
    name === undefined ? code`...${toCode(value)}` : code`${JSON.stringify(name)}: ${toCode(value)}`,
  )
  const binding = code`let ${yield* extract(context, parameter.name)} = { ${join(entries, ", ")} }`
  const tag = "dependencies" in subject ? subject : quoted(subject)
  // Storybook gives the args the type of the component's props.
  const copy =
    context.app.project.language === "ts" ? `${binding.text} as ${propType(tag.text)}` : binding.text
  const dependency: Dependency = {
    kind: "module",
    names: names.map(({ text }) => text),
    text: binding.text,
    copy,
  }
  return {
    text: jsx.text,
    dependencies: [...binding.dependencies, dependency, ...jsx.dependencies, ...tag.dependencies],
  }
}
