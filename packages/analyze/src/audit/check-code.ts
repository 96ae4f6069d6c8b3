import {
  type Component,
  type Finding,
  iconsOf,
  type Manifest,
  mismatch,
  type Part,
  type Project,
  rampOf,
  type Token,
} from "@vitrine/manifest"
import { missingProps, unknownComponent, unknownProp } from "@vitrine/screen"
import * as ts from "typescript/ast"
import { API } from "typescript/sync"
import { containsKind } from "../components/props/schema-shapes.ts"
import { type AppFiles, openFiles } from "../files/app-files.ts"
import { jsonOf } from "../source/json-value.ts"
import { parseAll } from "../source/parse-all.ts"
import { descendants, MAX_SYNTAX_DEPTH, tooDeepIn } from "../source/read-tree.ts"
import { lineOf, unwrap } from "../source/syntax.ts"
import { readCachedTokens } from "../tokens/cached-tokens.ts"
import { readStyles } from "../usage/app-styles.ts"
import { setsVariable, stylesInScript, usesOf, variablesSetBy } from "../usage/style-uses.ts"
import { styleChecker } from "./audit.ts"
import { checkTypes, type TypeCheck, type TypeProblem } from "./snippet/check-types.ts"
import { misplacedParts } from "./snippet/misplaced-parts.ts"
import { readSnippetTags, type SnippetTag } from "./snippet/tags.ts"

export interface CodeProblem extends Pick<Finding, "line" | "message" | "suggestion"> {
  rule:
    | Finding["rule"]
    | TypeProblem["rule"]
    | "syntax-error"
    | "unknown-component"
    | "invalid-prop"
    | "misplaced-part"
}

const FILE = "snippet.tsx"
/** The manifest leaves out an element's attributes, so these are never reported as unknown. */
const DOM_ATTRIBUTE =
  /^(aria-|data-|on[A-Z]|auto[A-Z]|form|default(Value|Checked)$)|^(key|ref|id|className|style|children|role|title|tabIndex|hidden|lang|dir|slot|inert|draggable|spellCheck|type|name|value|checked|disabled|required|readOnly|placeholder|href|target|rel|download|src|alt|loading|width|height|min|max|step|minLength|maxLength|pattern|multiple|accept|inputMode|rows|cols|htmlFor|colSpan|rowSpan|scope|action|method|noValidate|open)$/

/**
 * Checks a piece of JSX, or a whole module, against this app's components, types and tokens. Relative imports
 * start from `file`.
 */
export async function checkCode(
  project: Project,
  manifest: Manifest,
  code: string,
  file?: string,
): Promise<CodeProblem[]> {
  const api = new API({ cwd: project.root })
  try {
    // A snippet may have several top-level elements.
    const parsed = parseAll(api, [code, `<>${code}</>`], file?.endsWith(".ts") ? "ts" : "tsx")
    const isSeveral =
      parsed.parseErrorAt(0) !== undefined && code.trimStart().startsWith("<") && !parsed.parseErrorAt(1)
    const [syntax, parseError] = [parsed.syntaxAt(Number(isSeveral)), parsed.parseErrorAt(Number(isSeveral))]
    if (parseError || !syntax)
      return [{ rule: "syntax-error", line: 1, message: `The code does not parse: ${parseError}` }]
    const tooDeep = tooDeepIn(syntax)
    if (tooDeep) {
      const message = `The code is nested past the limit of ${MAX_SYNTAX_DEPTH} levels. Check it in parts.`
      return [{ rule: "syntax-error", line: lineOf(tooDeep), message }]
    }
    const files = openFiles(project.root)
    const tags = readSnippetTags(manifest, syntax)
    const types = checkTypes(api, files, { project, manifest, syntax, tags, file })
    const problems = [
      ...checkTags(manifest, tags, types),
      ...misplacedParts(manifest, tags, file).map((each) => ({ rule: "misplaced-part" as const, ...each })),
      ...(await checkStyles(
        project,
        files,
        manifest,
        syntax,
        file !== undefined && files.textOf(file) === code,
      )),
    ]
    return problems.sort((a, b) => a.line - b.line)
  } finally {
    api.close()
  }
}

/** Only the audit's rules for styles. The JSX must parse. */
export async function checkJsxStyles(
  project: Project,
  manifest: Manifest,
  jsx: string,
): Promise<CodeProblem[]> {
  const api = new API()
  try {
    const syntax = parseAll(api, [`<>${jsx}</>`], "tsx").syntaxAt(0)
    return syntax ? await checkStyles(project, openFiles(project.root), manifest, syntax) : []
  } finally {
    api.close()
  }
}

async function checkStyles(
  project: Project,
  files: AppFiles,
  { theme, tokens }: Manifest,
  syntax: ts.SourceFile,
  isSaved = false,
): Promise<CodeProblem[]> {
  const css = await readCachedTokens(project, files, () => (theme.entry ? [theme.entry] : []))
  const styles = readStyles(files, { files: [], syntaxOf: () => undefined, factsOf: () => undefined }, css)
  const own = variablesSetBy(syntax.text)
  const isSet = (name: string) => setsVariable(own, name) || styles.isSet(name)
  const uses = usesOf(FILE, stylesInScript(syntax))
  function isNewToApp({ name, origin }: Token) {
    const isOfRamp = (token: Token) => rampOf(token.name)?.ramp === rampOf(name)?.ramp
    const inApp = tokens.filter(isOfRamp).reduce((sum, { references = 0 }) => sum + references, 0)
    const here = isSaved ? uses.flatMap(styles.index().namedBy).filter(isOfRamp).length : 0
    return origin === "tailwind" && rampOf(name) !== undefined && inApp <= here
  }
  const system = {
    isNewToApp,
    tokens: css.markedTokens(),
    modes: css.modes(),
    index: styles.index(),
    styles: { ...styles, isSet },
  }
  const check = styleChecker(system, { rules: project.config.audit?.rules }, () => syntax.text)
  const findings = check(uses)
  return findings.map(({ rule, line, message, suggestion }) => ({ rule, line, message, suggestion }))
}

/** The manifest's messages are the clearer, and the type checker has the last word on whether a prop is wrong. */
function checkTags(
  { components, ...manifest }: Manifest,
  tags: SnippetTag[],
  types: TypeCheck,
): CodeProblem[] {
  const unexplained = new Set(types.errors)
  const problems = tags.flatMap(({ node, name, member, origin }): CodeProblem[] => {
    const errors = types.errors.filter(({ start }) => isInTag(node, start))
    if (origin === "unknown") {
      const names = [...components.flatMap((each) => [each, ...each.parts]), ...iconsOf(manifest)].map(
        (each) => each.name,
      )
      const { message } = unknownComponent(name, names, "If it comes from a package, include its import.")
      for (const error of errors) unexplained.delete(error)
      return [{ rule: "unknown-component", line: lineOf(node), message }]
    }
    const isWellTyped = types.checksProps && errors.length === 0
    const found = (member ? checkProps(member, node) : []).filter(
      ({ rule }) => !isWellTyped || rule !== "invalid-prop",
    )
    if (found.some(({ rule }) => rule === "invalid-prop"))
      for (const error of errors) if (error.isMismatch) unexplained.delete(error)
    return found
  })
  return [...problems, ...[...unexplained].map(({ rule, line, message }) => ({ rule, line, message }))]
}

/** Whether a position is in a tag's name or attributes, and not in another element there. */
function isInTag(tag: ts.JsxOpeningLikeElement, position: number): boolean {
  const holds = (node: ts.Node) => node.getStart() <= position && position < node.end
  return holds(tag) && !descendants(tag.attributes, ts.isJsxOpeningLikeElement).some(holds)
}

function checkProps(owner: Component | Part, tag: ts.JsxOpeningLikeElement): CodeProblem[] {
  const { properties } = tag.attributes
  const attributes = properties.filter(ts.isJsxAttribute)
  const at = (node: ts.Node, message: string, rule: CodeProblem["rule"] = "invalid-prop") => [
    { rule, line: lineOf(node), message },
  ]
  const given = attributes.flatMap((attribute) => {
    const name = attribute.name.getText()
    const prop = [...owner.props, ...owner.domProps].find((each) => each.name === name)
    if (!prop) {
      if (DOM_ATTRIBUTE.test(name)) return []
      const names = owner.props.map((each) => each.name)
      const otherwise = `Its props are ${names.join(", ") || "none"}.`
      return at(attribute, unknownProp(owner.name, name, names, otherwise).message)
    }
    const value = attribute.initializer ? jsonOf(unwrap(attribute.initializer)) : true
    const isCheckable =
      value !== undefined &&
      value !== null &&
      owner.props.includes(prop) &&
      !containsKind(prop.schema, "opaque") &&
      !containsKind(prop.schema, "component")
    const reason = isCheckable ? mismatch(value, prop.schema, `${owner.name}.${name}`) : undefined
    if (reason) return at(attribute, `${reason}.`)
    return prop.deprecated
      ? at(
          attribute,
          `${owner.name}.${name} is deprecated. ${prop.description ?? ""}`.trim(),
          "deprecated-prop",
        )
      : []
  })
  const passed = [
    ...attributes.map((each) => each.name.getText()),
    ...(ts.isJsxOpeningElement(tag) ? ["children"] : []),
  ]
  const missing = properties.some(ts.isJsxSpreadAttribute)
    ? []
    : missingProps(owner.name, owner.props, passed)
  return [...given, ...missing.flatMap(({ message }) => at(tag, message))]
}
