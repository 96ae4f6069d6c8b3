import { knownNames } from "@vitrine/manifest/libraries"
import { AtRule, type Node, parse } from "postcss"
import * as ts from "typescript/ast"
import { calleeName } from "../components/implementation.ts"
import { isErased } from "../source/scope.ts"
import { isIntrinsic, keyOf, literalValue, unwrap } from "../source/syntax.ts"
import { classesIn, elementsIn } from "../tokens/selectors.ts"
import { namesInThemeCalls } from "../tokens/theme-calls.ts"

interface Located {
  /** The offset of `text` in the file. */
  start: number
  text: string
}

/** A word that may be a class. `list` holds the words of its string. */
export type ClassUse = Located & { kind: "class"; file: string; list: string[]; isClassName: boolean }
/** A string of such words. */
type Words = Located & { kind: "words"; isClassName: boolean }
/** The value of a CSS declaration, or of a property of a `style` object. */
type ValueUse = Located & {
  kind: "value"
  property: string
  inScript: boolean
  onRoot?: boolean
  inFontFace?: boolean
  inPrint?: boolean
}
/** Any other text that names a variable. */
type TextUse = Located & { kind: "text" }
/** What a selector with no class can match in JSX: `<h1>`, or `[data-slot=card]`. */
type ElementUse = Located & { kind: "element" }

/** In CSS: the classes of the enclosing rule, or the elements that the rule styles if it has no classes. */
type Nested = { under?: string[] }

/** A piece of a file that may style something, in the form that is cached. */
export type StyleText = (Words | ValueUse | TextUse | ElementUse) & Nested

/** A `StyleText` with its strings split into words. */
export type StyleUse = (ClassUse | ValueUse | TextUse | ElementUse) & Nested & { file: string }

const CLASS_FUNCTIONS = new Set(knownNames("classFunctions"))

export function usesOf(file: string, texts: StyleText[]): StyleUse[] {
  return texts.flatMap((each): StyleUse | StyleUse[] => {
    if (each.kind !== "words") return { ...each, file }
    const { start, isClassName, under } = each
    const found = [...each.text.matchAll(/\S+/g)]
    const list = found.map(([word]) => word)
    return found.map((word) => ({
      kind: "class",
      file,
      start: start + word.index,
      text: word[0],
      list,
      isClassName,
      under,
    }))
  })
}

export const definesVariable = (use: StyleUse) =>
  use.kind === "value" && !use.inScript && use.property.startsWith("--")

/** The variables that a text may set: by any rule or style object, or by a template such as `--color-${key}`. */
export function variablesSetBy(text: string): { names: string[]; prefixes: string[] } {
  const all = (pattern: RegExp) => [...new Set(text.includes("--") ? text.match(pattern) : [])]
  return { names: all(/--[\w-]+(?=\s*:|["'`])/g), prefixes: all(/--[\w-]+(?=\$\{)/g) }
}

export const setsVariable = ({ names, prefixes }: ReturnType<typeof variablesSetBy>, name: string) =>
  names.includes(name) || prefixes.some((prefix) => name.startsWith(prefix))

/** Like Tailwind, this treats any word of any string as a possible class. */
export function stylesInScript(syntax: ts.SourceFile): StyleText[] {
  const uses: StyleText[] = []
  function visit(node: ts.Node, inClassName: boolean, inStyle: boolean): undefined {
    if (isErased(node)) return
    const isTemplatePart = ts.isTemplateHead(node) || ts.isTemplateMiddle(node) || ts.isTemplateTail(node)
    if (isTemplatePart || ts.isStringLiteralLikeNode(node)) {
      const start = node.getStart() + 1
      const text = syntax.text.slice(start, node.end - (isTemplatePart && !ts.isTemplateTail(node) ? 2 : 1))
      const property = inStyle && !isTemplatePart ? propertyOf(node) : undefined
      if (property) uses.push({ kind: "value", start, text, property, inScript: true })
      else if (!inClassName && /^var\(|[ (,]var\(/.test(text) && !text.includes("["))
        uses.push({ kind: "text", start, text })
      // A word beside a `${}` is only half of a class.
      else
        uses.push({
          kind: "words",
          start,
          text,
          isClassName: inClassName && !isTemplatePart && !isCompared(node),
        })
    } else if (inStyle && ts.isNumericLiteral(node)) {
      const property = propertyOf(node)
      if (property)
        uses.push({
          kind: "value",
          start: node.getStart(),
          text: node.getText(),
          property,
          inScript: true,
        })
    } else if (ts.isJsxAttribute(node)) {
      const name = node.name.getText()
      const value = name.startsWith("data-") && node.initializer && literalValue(unwrap(node.initializer))
      if (value) uses.push({ kind: "element", start: node.getStart(), text: `[${name}=${value}]` })
      node.forEachChild((child) => visit(child, /^class$|[cC]lassNames?$/.test(name), name === "style"))
    } else {
      if (ts.isJsxOpeningLikeElement(node) && isIntrinsic(node.tagName))
        uses.push({ kind: "element", start: node.getStart(), text: `<${node.tagName.getText()}>` })
      const builds = ts.isCallExpression(node) && CLASS_FUNCTIONS.has(calleeName(node) ?? "")
      node.forEachChild((child) => visit(child, inClassName || builds, inStyle))
    }
  }
  syntax.forEachChild((child) => visit(child, false, false))
  return uses
}

/** `backgroundColor` is "background-color". */
function propertyOf(value: ts.Node): string | undefined {
  const { parent } = value
  const key = ts.isPropertyAssignment(parent) && parent.initializer === value ? keyOf(parent.name) : undefined
  return key?.startsWith("--") ? key : key?.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
}

/**
 * Whether a string is an option's name and not a class, as in `size === "text-only"` or `defaultVariants`.
 */
function isCompared(node: ts.Node): boolean {
  const { parent } = node
  if (ts.isBinaryExpression(parent)) return parent.operatorToken.getText().includes("=")
  if (!ts.isPropertyAssignment(parent)) return ts.isCaseClause(parent)
  const holder = ts.findAncestor(parent.parent, ts.isPropertyAssignment)
  const isKeyOfTable = parent.name === node && holder !== undefined
  return (
    isKeyOfTable ||
    (/^(default|compound)Variants$/.test(keyOf(holder?.name) ?? "") &&
      !/^class/.test(keyOf(parent.name) ?? ""))
  )
}

/** Each declaration stores the classes of all rules around it, so nesting is limited. */
const MAX_DEPTH = 100

/** Throws for CSS that does not parse, or is nested deeper than `MAX_DEPTH`. */
export function stylesInCss(css: string): { texts: StyleText[]; classes: string[] } {
  const uses: StyleText[] = []
  const classes: string[] = []
  const around = new Map<Node | undefined, { under: string[]; depth: number }>()
  parse(css, { map: false }).walk((node) => {
    const at = node.source?.start?.offset ?? 0
    const { styled = [], excluded = [] } = node.type === "rule" ? classesIn(node.selector) : {}
    const own = node.type === "atrule" && node.name === "utility" ? [node.params] : styled
    const outer = around.get(node.parent) ?? { under: [], depth: 0 }
    if (outer.depth > MAX_DEPTH) throw new RangeError("The rules are nested too deeply")
    const classless = node.type === "rule" && own.length + outer.under.length === 0
    const under = classless ? elementsIn(node.selector) : [...own, ...outer.under]
    around.set(node, { under, depth: outer.depth + 1 })
    classes.push(...own, ...excluded)
    if (node.type === "atrule" && node.name === "apply") {
      const text = node.raws.params?.raw ?? node.params
      uses.push({ kind: "words", start: css.indexOf(text, at), text, isClassName: true, under })
    } else if (node.type === "atrule" && (node.name === "screen" || node.name === "media")) {
      const text = node.name === "screen" ? `screen(${node.params})` : node.params
      if (namesInThemeCalls(text).length > 0)
        uses.push({ kind: "text", start: at, text, under: ["@media", ...under] })
    } else if (node.type === "decl") {
      const text = node.raws.value?.raw ?? node.value
      const start = css.indexOf(text, css.indexOf(":", at))
      const { parent } = node
      const onRoot = parent?.type === "rule" && /^(html|:root)\b/.test(parent.selector)
      const inPrint = parent?.parent instanceof AtRule && /\bprint\b/.test(parent.parent.params)
      const inFontFace = parent?.type === "atrule" && parent.name === "font-face"
      uses.push({
        kind: "value",
        start,
        text,
        property: node.prop,
        inScript: false,
        under,
        onRoot,
        inFontFace,
        inPrint,
      })
    }
  })
  return { texts: uses, classes: [...new Set(classes)] }
}
