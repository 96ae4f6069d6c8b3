// Splits a root layout in two for the standalone host: its document, and its providers. The chrome is in neither.
import type { Diagnostic, HostSource, LiftedModule, Project } from "@vitrine/manifest"
import * as ts from "typescript/ast"
import type { Source } from "../source/open-source.ts"
import { descendants } from "../source/read-tree.ts"
import { keyOf, lineOf } from "../source/syntax.ts"
import { type LiftedCode, type LiftOptions, liftCode } from "./lifted-code.ts"
import { htmlTagOf, isProviderName, type Layout, readLayout, roleOf, tagNameOf } from "./wrappers.ts"

type Lifted = Pick<HostSource, "modules" | "document" | "hasHtml" | "providers" | "leftOut">
type JsxTag = ts.JsxElement | ts.JsxSelfClosingElement

/** Siblings of the page that previews rely on: they show toasts, or hold global styles. */
const NEEDED_BESIDE =
  /Toaster$|Toasts?(Container|Viewport)$|^Notifications$|CssBaseline$|CSSReset$|^Global(Styles?)?$/
/** The attributes of a plain wrapper, such as `<main>`, that may set a font or a theme. */
const INHERITED = /^(className|style|id|lang|dir|data-.*)$/

const RUNTIME = { clause: "* as Vitrine", from: { package: "next-vitrine/host" } }

const isElement = (node: ts.Node): node is JsxTag => ts.isJsxElement(node) || ts.isJsxSelfClosingElement(node)
const attributesOf = (element: JsxTag) => [
  ...(ts.isJsxElement(element) ? element.openingElement : element).attributes.properties,
]
const nameOf = (attribute: ts.Node) => (ts.isJsxAttribute(attribute) ? attribute.name.getText() : "")
const hasAttribute = (element: JsxTag, name: string) =>
  attributesOf(element).some((each) => nameOf(each) === name)

/** `documentFile` is the Pages Router's `_document`. */
export function liftLayout(project: Project, source: Source, documentFile?: string): Lifted {
  const modules: LiftedModule[] = []
  const leftOut = new Map<string, Diagnostic>()
  let hasHtml = false

  function report(node: ts.Node, message: string) {
    if (!leftOut.has(message))
      leftOut.set(message, {
        severity: "warning",
        code: "left-out-of-host",
        message,
        file: source.fileOf(node),
        line: lineOf(node),
      })
  }

  function layoutIn(file: string | undefined): Layout | undefined {
    if (!file || file === "package.json") return undefined
    const exported = source.syntaxErrorOf(file) ? undefined : source.exported(file, "default")
    const layout = exported?.kind === "declared" ? readLayout(source, exported) : undefined
    const message =
      "The standalone docs could not read this layout, so they have none of its providers. Put those in the config's `wrapper`."
    if (!layout) leftOut.set(file, { severity: "warning", code: "left-out-of-host", message, file })
    return layout
  }

  const open = (layout: Layout, side: LiftOptions["side"]) =>
    liftCode({
      source,
      appDir: project.appDir,
      layout,
      side,
      onMissing: (use, cause) =>
        report(use, `${use.text} ${cause}, so the standalone docs do without its value.`),
    })

  /** Each attribute is evaluated alone, so that one which throws does not take the others with it. */
  const print = (code: LiftedCode, attributes: ts.Node[]) =>
    attributes
      .map((attribute) => {
        const value = ts.isJsxAttribute(attribute) ? attribute.initializer : undefined
        if (ts.isJsxAttribute(attribute) && (!value || ts.isStringLiteral(value)))
          return ` ${attribute.getText()}`
        const holder = value ?? attribute
        const expression =
          ts.isJsxExpression(holder) || ts.isJsxSpreadAttribute(holder) ? holder.expression : holder
        const text = expression ? code.copy(expression) : "undefined"
        const props = value ? `{ ${JSON.stringify(nameOf(attribute))}: (${text}) }` : text
        return /\bawait\b/.test(text)
          ? ` {...await (async () => (${props}))().catch(() => undefined)}`
          : ` {...Vitrine.attempt(() => (${props}))}`
      })
      .join("")

  /** Wraps the page in each of a layout's elements for which `wrap` returns code. Undefined if there is none. */
  function lift(
    layout: Layout,
    code: LiftedCode,
    wrap: (
      element: ts.JsxElement,
      inner: string,
      nest: (id: string | undefined) => string | undefined,
    ) => string | undefined,
    { inside = "", around = (jsx: string) => jsx, imports = [] as LiftedModule["imports"] },
  ): string | undefined {
    const page = "{vitrineProps.children}"
    const nested: LiftedModule["imports"] = []
    const jsx = around(
      layout.wrappers.reduceRight((inner, element) => {
        const nest = (id: string | undefined) => {
          if (!id) return undefined
          const name = `VitrineLayout${nested.length}`
          nested.push({ clause: name, from: { package: `./${id}.tsx` } })
          return `<${name}${print(code, attributesOf(element))}>${inner}</${name}>`
        }
        return wrap(element, inner, nest) ?? inner
      }, page + inside),
    )
    if (jsx === page && imports.length === 0) return undefined
    const id = `layout-${modules.length}`
    modules.push(...code.toModules(id, `<>${jsx}</>`, [RUNTIME, ...imports, ...nested]))
    return id
  }

  function liftDocument(layout: Layout, outer: Layout[]): string | undefined {
    const code = open(layout, "document")
    const isStyle = (element: JsxTag) =>
      tagNameOf(element).getText() === "style"
        ? !hasAttribute(element, "jsx")
        : tagNameOf(element).getText() === "link" &&
          // With `font-display: optional`, a font shows only if it is preloaded.
          attributesOf(element).some((each) =>
            /^(rel=["'](stylesheet|preconnect)|as=["']font)/.test(each.getText()),
          )
    const inside = descendants(layout.render, isElement)
      .filter(isStyle)
      .map((element) => `{Vitrine.attempt(() => ${code.copy(listOf(element))})}`)
      .join("")
    return lift(
      layout,
      code,
      (element, inner, nest) => {
        const role = roleOf(source, tagNameOf(element), [...outer, layout])
        if (role.kind === "layout")
          return rendersHtml(role.layout, [...outer, layout])
            ? nest(liftDocument(role.layout, [...outer, layout]))
            : undefined
        const tag = htmlTagOf(source, tagNameOf(element))
        if (!tag) return undefined
        hasHtml ||= tag === "html"
        const isRoot = tag === "html" || tag === "body"
        const attributes = attributesOf(element).filter((each) =>
          isRoot
            ? !/^(on[A-Z]|ref$|suppressHydrationWarning$)/.test(nameOf(each))
            : INHERITED.test(nameOf(each)),
        )
        if (isRoot) return `<${tag}${print(code, attributes)} suppressHydrationWarning>${inner}</${tag}>`
        return attributes.length > 0 ? `<div${print(code, attributes)}>${inner}</div>` : undefined
      },
      { inside: inside + portalTargets(layout) },
    )
  }

  /** An empty `<div id="modal">` is where a dialog's portal goes. */
  const portalTargets = ({ render }: Layout) =>
    descendants(render, isElement)
      .filter(
        (element) =>
          tagNameOf(element).getText() === "div" &&
          !(ts.isJsxElement(element) && element.children.length > 0),
      )
      .flatMap((element) => attributesOf(element).filter((each) => /^id=["']/.test(each.getText())))
      .map((id) => `<div ${id.getText()} />`)
      .join("")

  function rendersHtml(layout: Layout, outer: Layout[]): boolean {
    return layout.wrappers.map(tagNameOf).some((tag) => {
      const role = roleOf(source, tag, [...outer, layout])
      return (
        htmlTagOf(source, tag) === "html" ||
        (role.kind === "layout" && rendersHtml(role.layout, [...outer, layout]))
      )
    })
  }

  function liftProviders(layout: Layout, outer: Layout[], isInClient: boolean): string | undefined {
    const isClient = isInClient || source.directiveOf(layout.file) === "client"
    const code = open(layout, isClient ? "client" : "server")
    const optional = (name: string, element: string, inner = "") =>
      `<Vitrine.Optional name={${JSON.stringify(name)}} element={Vitrine.attempt(() => ${element})}>${inner}</Vitrine.Optional>`
    const isNeeded = (element: JsxTag) =>
      !layout.wrappers.some((each) => each === element) &&
      (NEEDED_BESIDE.test(tagNameOf(element).getText()) ||
        (isClient && hasAttribute(element, "jsx") && hasAttribute(element, "global"))) &&
      code.canCopy(tagNameOf(element))
    const inside = descendants(layout.render, isElement)
      .filter(isNeeded)
      .map((element) => optional(tagNameOf(element).getText(), code.copy(element)))
      .join("")

    // A higher-order component around `_app`, such as `withTRPC`, is a provider too.
    const around = (jsx: string) =>
      (isClient ? layout.calls : []).reduceRight((inner, call) => {
        if (
          /\b(memo|forwardRef|dynamic)$/.test(call.expression.getText()) ||
          source.fileOf(call) !== layout.file
        )
          return inner
        const rest = call.arguments.slice(1).map((each) => `, ${code.copy(each)}`)
        const make = `() => ${code.copy(call.expression)}(Vitrine.Slot${rest.join("")})`
        return optional(
          call.expression.getText(),
          `<Vitrine.Wrapped make={${make}} props={vitrineProps} />`,
          inner,
        )
      }, jsx)

    // An import for its effect may register a plugin or a locale.
    const statements = outer.length === 0 && isClient ? [...layout.render.getSourceFile().statements] : []
    const imports = statements
      .filter(ts.isImportDeclaration)
      .flatMap(({ importClause, moduleSpecifier }): LiftedModule["imports"] => {
        const specifier = keyOf(moduleSpecifier) ?? ""
        const target = source.resolve(layout.file, specifier)
        if (importClause || source.needsOfImport(layout.file, specifier, []).server) return []
        if (target.kind === "file")
          return source.problemOf(target.file) ? [] : [{ from: { file: target.file } }]
        return target.kind === "package" ? [{ from: { package: specifier } }] : []
      })

    return lift(
      layout,
      code,
      (element, inner, nest) => {
        const tag = tagNameOf(element)
        const name = tag.getText()
        const role = roleOf(source, tag, [...outer, layout])
        if (role.kind === "layout") return nest(liftProviders(role.layout, [...outer, layout], isClient))
        // Inside the app's own wrappers, a library's components are mostly layout.
        const isWanted = role.kind === "provider" && (outer.length === 0 || isProviderName(tag))
        if (role.kind === "gate")
          report(element, `<${name}> may withhold its children, so the standalone docs do without it.`)
        if (!isWanted) return undefined
        if (!code.canCopy(tag)) {
          report(
            element,
            `<${name}> cannot load without the app, so the standalone docs do without it. Give previews what it provides in the config's \`wrapper\`.`,
          )
          return undefined
        }
        const provider = `<${code.copy(tag)}${print(code, attributesOf(element))}><Vitrine.Slot /></${name}>`
        return /\bawait\b/.test(provider)
          ? `<Vitrine.Optional name={${JSON.stringify(name)}} element={${provider}}>${inner}</Vitrine.Optional>`
          : optional(name, provider, inner)
      },
      { inside, around, imports },
    )
  }

  const [page, root] = [layoutIn(documentFile), layoutIn(project.rootLayout)]
  const document = [page, root].flatMap((layout) => (layout && liftDocument(layout, [])) ?? [])
  const providers = root && liftProviders(root, [], project.standalone === "pages")
  return { modules, document, hasHtml, providers, leftOut: [...leftOut.values()] }
}

/** The whole of `fonts.map((font) => <link … />)`, for an element that is such a list's item. */
function listOf(element: ts.Node): ts.Node {
  const callback = ts.isParenthesizedExpression(element.parent) ? element.parent.parent : element.parent
  return ts.isArrowFunction(callback) && ts.isCallExpression(callback.parent) ? callback.parent : element
}
