import * as ts from "typescript/ast"
import type { Ask } from "../../components/ask.ts"
import { calleeName, implementationOf } from "../../components/implementation.ts"
import { literalValue, unwrap } from "../../components/lookup.ts"
import type { Family } from "../../components/read-components.ts"
import type { Declared } from "../../source/declarations.ts"
import { boundNames, isPlainFunction, lineOf } from "../../source/syntax.ts"
import { type Code, code, fromPackage, join, type Need, plain, SAMPLES, Unliftable } from "../code.ts"
import { type App, type Draft, type DraftSource, reportLeftOut, worldOf } from "../draft.ts"
import { type Attributes, element, tagOf } from "../jsx.ts"
import { attempt, type Lift, lift, startLift } from "../lift/lift.ts"
import { returnedJsx } from "../room.ts"
import { sentenceCase } from "../samples/words.ts"
import { ownerOf, rootTagIn } from "./beside.ts"

type Fields = Map<string, ts.Node>

/**
 * Storybook's stories, in CSF 2 and 3. They are lifted and not imported, so they go on working once
 * Storybook is uninstalled.
 */
export const fromStories: DraftSource = function* (family, app) {
  const { source, lookup } = app
  const drafts: Draft[] = []
  for (const file of app.exampleFiles.filter((each) => /stor(y|ies)\.\w+$/.test(each))) {
    const exports = source.ownExportsOf(file)
    const metaNode = exports.get("default")?.node
    const meta = yield* lookup.entriesOf(metaNode)
    const subject = meta.get("component")
    const { referent } = (subject && source.referentOf(fieldValue(subject))) ?? {}
    const owner = referent?.kind === "declared" ? app.sites.placeOf(referent)?.family : undefined
    if (!metaNode || (owner ?? ownerOf(app, file, metaNode.getSourceFile())) !== family) continue

    for (const [name, declared] of exports) {
      const story = name === "default" ? undefined : yield* fieldsOf(app, declared)
      if (!story) continue
      const named = story.get("name") ?? story.get("storyName")
      const title = String((named && literalValue(fieldValue(named))) ?? sentenceCase(name))
      const about = { title, file, line: lineOf(declared.node) }
      const jsx = yield* attempt(storyJsx(startLift(app, worldOf(family)), family, meta, story))
      if (jsx instanceof Unliftable) reportLeftOut(app, about, jsx.message)
      else {
        const render = story.get("render") ?? meta.get("render")
        const tag = (render && rootTagIn(app, family, render)) ?? tagOf(app, family.root).text
        drafts.push({ ...about, source: "story", jsx, tag })
      }
    }
  }
  return drafts
}

function fieldValue(field: ts.Node): ts.Node {
  if (ts.isShorthandPropertyAssignment(field)) return field.name
  return unwrap(ts.isPropertyAssignment(field) ? field.initializer : field)
}

/** An object's own fields, or a function with what is assigned to it. Nothing for an export that is data. */
function* fieldsOf({ lookup }: App, { node, name }: Declared): Ask<Fields | undefined> {
  const { value, render, statics } = yield* implementationOf(lookup, node)
  const written = ts.isVariableDeclaration(node) && node.initializer ? unwrap(node.initializer) : node
  if (
    ts.isCallExpression(written) &&
    calleeName(written) === "bind" &&
    ts.isPropertyAccessExpression(written.expression)
  )
    return new Map([...statics, ["render", yield* lookup.follow(written.expression.expression)]])
  if (!/^[A-Z]/.test(name)) return undefined
  if (render) return new Map([...statics, ["render", render]])
  return ts.isObjectLiteralExpression(value)
    ? new Map([...(yield* lookup.entriesOf(value)), ...statics])
    : undefined
}

function* storyJsx(context: Lift, family: Family, meta: Fields, story: Fields): Ask<Code> {
  const { app } = context
  if (meta.has("loaders") || story.has("loaders"))
    throw new Unliftable("has loaders, which need Storybook's runtime")
  const args: Attributes = {}
  for (const fields of [meta, story]) {
    for (const [name, field] of yield* app.lookup.entriesOf(fields.get("args"))) {
      const value = fieldValue(field)
      if (ts.isMethodDeclaration(value)) throw new Unliftable(`writes the arg ${name} as a method`)
      args[name] = literalValue(value) ?? (yield* lift(context, value))
    }
  }

  const render = story.get("render") ?? meta.get("render")
  const { children, ...rest } = args
  const child =
    typeof children === "string" ? children : children !== undefined && code`{${asCode(children)}}`
  const jsx = render ? yield* rendered(context, render, args) : element(tagOf(app, family.root), rest, child)

  const decorators: Code[] = []
  for (const field of [story.get("decorators"), meta.get("decorators")])
    if (field) decorators.push(yield* lift(context, fieldValue(field)))
  if (decorators.length === 0) return jsx
  if (context.world === "server") throw new Unliftable("has decorators, which run only in the browser")
  const list = code`let decorators = [${join(decorators, ", ")}].flat()`
  const needs: Need[] = [...list.needs, { kind: "module", names: ["decorators"], text: list.text }]
  return element(fromPackage("Decorated", SAMPLES), { with: { text: "decorators", needs } }, jsx)
}

const asCode = (value: Attributes[string]) =>
  typeof value === "object" ? value : plain(JSON.stringify(value) ?? "undefined")

/** The body of `render` becomes the example's own, so that its hooks run and the controls reach its JSX. */
function* rendered(context: Lift, field: ts.Node, args: Attributes): Ask<Code> {
  const render = yield* context.app.lookup.follow(fieldValue(field))
  const value = returnedJsx(render)
  if (!isPlainFunction(render) || !value) throw new Unliftable("has a render function that cannot be read")
  if (render.parameters.length > 1)
    throw new Unliftable("reads the story's context, which needs Storybook's runtime")
  const [parameter] = render.parameters
  const names = boundNames(parameter?.name)
  context.given = new Set(names)
  const jsx = yield* lift(context, value)
  if (!parameter) return jsx
  const entries = Object.entries(args).map(([name, each]) => code`${JSON.stringify(name)}: ${asCode(each)}`)
  const binding = code`let ${yield* lift(context, parameter.name)} = { ${join(entries, ", ")} }`
  const need: Need = { kind: "module", names: names.map(({ text }) => text), text: binding.text }
  return { text: jsx.text, needs: [...binding.needs, need, ...jsx.needs] }
}
