// Reads the source of a Tailwind 3 config: where each key is written, and the comments about it.
import type { SyntaxNode } from "@lezer/common"
import { parser } from "@lezer/javascript"
import { type ChildNode, comment, decl, Input, rule } from "postcss"

/** A property of an object literal. */
export interface Property {
  /** The keys of the literals around it and its own, after the name of the variable that holds them. */
  keys: string[]
  /** Its value as written, without comments and formatting. Undefined for an object literal. */
  text?: string
  /** Its value, if that is a string or a number. */
  literal?: string
  /** Stands for it in a CSS rule, among its neighbours and their comments, so that those are read as in CSS. */
  node: ChildNode
}

export interface ConfigSyntax {
  properties: Property[]
  /** The module's other code, with `{}` for each object literal. */
  rest: string
}

const isComment = ({ name }: SyntaxNode) => name === "LineComment" || name === "BlockComment"
/** A line of code that was commented out describes nothing. */
const CODE = /^\s*(["']?[\w.-]+["']?\s*:\s*["'`[{]|[}\]],?\s*$|\.\.\.)/

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child)
  return children
}

/** Uses a parser that needs no compiler process, since the theme is read before that has started. */
export function readConfigSyntax(file: string, content: string): ConfigSyntax {
  const source = file.endsWith(".json") ? `(${content})` : content
  const input = new Input(source, { map: false })
  const properties: Property[] = []
  const textOf = ({ from, to }: SyntaxNode) => source.slice(from, to)
  const plainText = (node: SyntaxNode) => (node.name === "String" ? textOf(node).slice(1, -1) : textOf(node))

  /** Returns the node's code, and collects the properties of the object literals in it. */
  function visit(node: SyntaxNode, keys: string[]): string {
    if (isComment(node) || node.name === ";") return ""
    if (node.name === "String") return JSON.stringify(plainText(node))
    if (node.name === "ObjectExpression") return visitObject(node, keys)
    const children = childrenOf(node)
    if (children.length === 0 || node.name === "TemplateString") return textOf(node)
    let inner = keys
    const parts = children.map((child) => {
      if (node.name === "VariableDeclaration" && child.name === "VariableDefinition") inner = [textOf(child)]
      return child.name === "," && child.nextSibling?.name === "]" ? "" : visit(child, inner)
    })
    return parts.filter(Boolean).join(" ")
  }

  function visitObject(object: SyntaxNode, keys: string[]): string {
    const block = rule({ selector: "object" })
    let end = object.from
    function append(node: ChildNode, { from, to }: SyntaxNode) {
      const { line = 1, col = 1 } = input.fromOffset(from) ?? {}
      node.raws.before = source.slice(end, from)
      node.source = { input, start: { line, column: col, offset: from } }
      block.push(node)
      node.parent = block
      end = to
    }
    for (const child of childrenOf(object)) {
      if (isComment(child)) {
        const text = textOf(child).slice(2, child.name === "BlockComment" ? -2 : undefined)
        if (!CODE.test(text)) append(comment({ text: text.trim() }), child)
      } else if (child.name === "Property") {
        const [name, colon, value, ...more] = childrenOf(child).filter((each) => !isComment(each))
        const hasValue = name && value && colon?.name === ":" && more.length === 0
        const own = [...keys, name ? plainText(name) : ""]
        const property: Property = { keys: own, node: decl({ prop: own.at(-1) ?? "", value: "" }) }
        append(property.node, child)
        properties.push(property)
        const text = visit(hasValue ? value : child, hasValue ? own : keys)
        if (!hasValue || value.name !== "ObjectExpression") property.text = text
        if (hasValue && ["String", "Number"].includes(value.name)) property.literal = plainText(value)
      }
    }
    return "{}"
  }

  const rest = visit(parser.configure({ dialect: "ts" }).parse(source).topNode, [])
  return { properties, rest }
}

/** The key of the theme that a property sets, if the literals around it show that. */
export function themeKeyOf({ keys }: Property): string[] | undefined {
  const start = keys.indexOf("theme") + 1
  return start > 0 ? keys.slice(keys[start] === "extend" ? start + 1 : start) : undefined
}

/**
 * The property that most likely gives a key of the theme its value. `isExact` says that it is the key itself, and
 * not a group that holds it, such as `gray: colors.zinc`.
 */
export function locateKey<Each extends Property>(
  properties: Each[],
  key: string[],
  value: unknown,
): { property: Each; isExact: boolean } | undefined {
  let best: { property: Each; score: number } | undefined
  for (const property of properties) {
    const { keys, literal } = property
    const inTheme = themeKeyOf(property)
    if (literal !== undefined && literal !== String(value)) continue
    const shared = key.findLastIndex((each, at) => each !== keys.at(at - key.length))
    const matching = key.length - 1 - shared
    const isGroup = inTheme?.length && inTheme.every((each, at) => each === key[at])
    // An object in a variable or another file is known by the end of its keys, and by its value.
    const isElsewhere = !inTheme && (matching === key.length || (matching > 0 && literal !== undefined))
    if (!isGroup && !isElsewhere) continue
    const isExact = isElsewhere || inTheme?.length === key.length
    const score =
      (isExact ? 100 : 0) + (inTheme ? 2 * inTheme.length + Number(keys.includes("extend")) : matching)
    if (!best || score > best.score) best = { property, score }
  }
  return best && { property: best.property, isExact: best.score >= 100 }
}
