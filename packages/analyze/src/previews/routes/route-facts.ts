import * as ts from "typescript/ast"
import { calleeName } from "../../components/implementation.ts"
import type { Source } from "../../source/open-source.ts"
import { descendants } from "../../source/read-tree.ts"
import { keyOf, unwrap } from "../../source/syntax.ts"

/**
 * The part of the route that each hook reads. Libraries such as next-intl give their own hooks the same
 * names.
 */
const HOOKS = new Map<string | undefined, RoutePart>([
  ["useParams", "params"],
  ["usePathname", "path"],
  ["useSelectedLayoutSegment", "path"],
  ["useSelectedLayoutSegments", "path"],
  ["useSearchParams", "search"],
])
const LINK_KEYS = /^(href|to|url|link|path|pathname)$/
const LINK_CALLS = /^(push|replace|redirect|permanentRedirect)$/

export type RoutePart = "params" | "path" | "search"

export interface RouteFacts {
  /**
   * Each call of a hook: the enclosing declaration, the part that it reads, and the parameters that it names.
   */
  reads: { declared: string; part: RoutePart; names: string[] }[]
  /** The URLs in the app that the file links to: "/orders/1042?tab=items". */
  links: string[]
  /** The URLs that the file builds from data, with an "x" for each value: "/orders/x". */
  builtLinks: { link: string; declared: string }[]
}

export function readRouteFacts(source: Source, file: string): RouteFacts {
  const syntax = source.syntaxOf(file)
  if (!syntax) return { reads: [], links: [], builtLinks: [] }
  const imports = (name: string) => source.importsOf(file).some(({ specifier }) => specifier === name)
  const hasPagesRouter = imports("next/router")
  // Few files contain any of these words, so most trees need not be walked.
  const hasHook = hasPagesRouter || /use(Params|Pathname|Se)/.test(syntax.text)
  const reads = (hasHook ? descendants(syntax, ts.isCallExpression) : []).flatMap((call) => {
    const parts = partsReadBy(call, hasPagesRouter)
    const declared = parts.length > 0 && source.enclosing(call)?.id
    return declared ? parts.map((read) => ({ declared, ...read })) : []
  })
  const isPrivate = imports("server-only")
  const hasLink = !isPrivate && /["'`]\/\w/.test(syntax.text)
  const links = (hasLink ? descendants(syntax, ts.isStringLiteralLikeNode) : []).filter((each) =>
    isLink(each, each.text),
  )
  const templates = hasLink && syntax.text.includes("`/") ? descendants(syntax, ts.isTemplateExpression) : []
  const builtLinks = templates.flatMap((template) => {
    const link = [template.head, ...template.templateSpans.map(({ literal }) => literal)]
      .map(({ text }) => text)
      .join("x")
    const declared = isLink(template, link) && source.enclosing(template)?.id
    return declared ? { link, declared } : []
  })
  return { reads, links: links.map(({ text }) => text), builtLinks }
}

function partsReadBy(
  call: ts.CallExpression,
  hasPagesRouter: boolean,
): { part: RoutePart; names: string[] }[] {
  const hook = calleeName(call)
  const part = HOOKS.get(hook)
  if (part) return [{ part, names: part === "params" ? keysReadFrom(call) : [] }]
  if (!hasPagesRouter || hook !== "useRouter") return []
  const fields = keysReadFrom(call)
  const scope = ts.findAncestor(call, ts.isBlock) ?? call.parent
  const names = descendants(scope, ts.isIdentifier)
    .filter(({ text }) => text === "query")
    .flatMap((query) =>
      keysReadFrom(
        ts.isPropertyAccessExpression(query.parent) && query.parent.name === query ? query.parent : query,
      ),
    )
  return [
    ...(fields.includes("query") ? [{ part: "params" as const, names }] : []),
    ...(fields.some((field) => /^(asPath|pathname|route)$/.test(field))
      ? [{ part: "path" as const, names: [] }]
      : []),
  ]
}

function isLink(literal: ts.Node, text: string): boolean {
  // A URL that ends with an extension is a file.
  if (!/^\/\w/.test(text) || /^[^?#]*\.[a-z]\w+$/i.test(text)) return false
  const holder = holderOf(literal)
  if (ts.isCallExpression(holder)) return LINK_CALLS.test(calleeName(holder) ?? "")
  return (
    (ts.isJsxAttribute(holder) || ts.isPropertyAssignment(holder)) && LINK_KEYS.test(keyOf(holder.name) ?? "")
  )
}

/** The parent, skipping parentheses and casts. */
function holderOf({ parent }: ts.Node): ts.Node {
  return unwrap(parent) === parent ? parent : holderOf(parent)
}

/**
 * The `team` of `value.team` and of `{ team } = value`, also if the value is first assigned to a variable.
 */
function keysReadFrom(value: ts.Node): string[] {
  const holder = holderOf(value)
  if (ts.isPropertyAccessExpression(holder)) return holder.name === value ? [] : [holder.name.text]
  if (!ts.isVariableDeclaration(holder) || holder.name === value) return []
  const { name } = holder
  if (ts.isObjectBindingPattern(name))
    return name.elements.flatMap(
      (each) => (!each.dotDotDotToken && keyOf(each.propertyName ?? each.name)) || [],
    )
  const scope = ts.isCallExpression(value) ? ts.findAncestor(holder, ts.isBlock) : undefined
  return (scope ? descendants(scope, ts.isIdentifier) : [])
    .filter(({ text }) => text === keyOf(name))
    .flatMap(keysReadFrom)
}
