import { appRoutesOf, isRiskyLink, pageAt, readAppPages } from "@vitrine/analyze/app-pages"
import { VIEWPORT } from "@vitrine/driver"
import type { Subject } from "@vitrine/driver/look"
import {
  type Component,
  controlsOf,
  decodeProps,
  isScreen,
  nearNames,
  previewed,
  screenPath,
  type Values,
  VitrineError,
  writtenProps,
} from "@vitrine/manifest"
import { queryOf } from "@vitrine/runtime/compare"
import { catalogOf, checkScreen, MAX_LINK, screenQuery } from "@vitrine/screen"
import { checkMode } from "../inputs/modes.ts"
import type { App } from "./app-reader.ts"
import { findComponent, unknownName } from "./find-component.ts"
import { settingsOf } from "./viewer.ts"

/** What `render` and `inspect` are asked to show. */
export interface TargetRequest {
  component?: string
  jsx?: string
  path?: string
  props?: Values
  example?: string
  mode?: string
  width?: number
}

export interface Target {
  subject: Subject
  /** Where a person can see the same. */
  linkFrom(docsUrl: string): string
  mode?: string
  /** Why it is not worth loading. */
  failure?: string
  errors: string[]
  notes: string[]
  component?: Component
  jsx?: string
  page?: { pattern: string; withRecording?: Subject }
}

export const WIDTHS = { min: 200, max: 3000 }

/** Checks a request against the app, before any browser starts. */
export function targetOf(app: App, request: TargetRequest): Target {
  const { component, jsx, path, width = VIEWPORT.width } = request
  if ([component, jsx, path].filter((each) => each !== undefined).length !== 1)
    throw new VitrineError("Give exactly one of component, jsx and path.")
  if (component === undefined && (request.props || request.example))
    throw new VitrineError("props and example are for a component. Leave them out.")
  if (!(Number.isInteger(width) && width >= WIDTHS.min && width <= WIDTHS.max))
    throw new VitrineError(`width must be a whole number of pixels, from ${WIDTHS.min} to ${WIDTHS.max}.`)
  const mode = request.mode === undefined ? undefined : checkMode(request.mode, app.manifest.modes)
  const view = { mode, width }
  if (component !== undefined) return componentTarget(app, component, request, view)
  return jsx === undefined ? pageTarget(app, path ?? "", view) : jsxTarget(app, jsx, view)
}

interface ViewSettings {
  mode?: string
  width: number
}

const withQuery = (path: string, query: string) => (query ? `${path}?${query}` : path)

function componentTarget(
  { manifest }: App,
  name: string,
  request: TargetRequest,
  { mode, width }: ViewSettings,
): Target {
  const { component, member } = findComponent(previewed(manifest), name)
  const { props = {}, example: wanted } = request
  const ids = component.examples.map(({ id }) => id)
  const example = component.examples.find(({ id, title }) => wanted === id || wanted === title)?.id
  if (wanted !== undefined && !example)
    throw unknownName(`example of ${component.name}`, wanted, ids, `It has ${ids.join(", ") || "none"}.`)

  const controls = controlsOf(component)
  const names = controls.map((control) => control.name)
  for (const prop of Object.keys(props).filter((each) => !names.includes(each))) {
    const [near] = nearNames(prop, names)
    const isDeclared = component.props.some((each) => each.name === prop)
    const next =
      near && !isDeclared ? `Did you mean ${near}?` : `These can be set: ${names.join(", ") || "none"}.`
    throw new VitrineError(
      `${isDeclared ? `${component.name}.${prop} takes no JSON value, so the example's own stays` : `${component.name} has no prop ${prop}`}. ${next}`,
    )
  }
  const query = queryOf(component, { example, mode }, props)
  const { ignored, held } = decodeProps(controls, new URLSearchParams(query), {
    written: writtenProps(component),
  })
  if (ignored.length > 0)
    throw new VitrineError(ignored.map(({ reason }) => `${component.name}.${reason}.`).join(" "))
  if (query.length > MAX_LINK) throw new VitrineError("The props are too large for a URL. Give fewer rows.")

  const page = isScreen(component) ? screenPath(component) : `/components/${component.slug}`
  return {
    subject: { preview: withQuery(`/preview/${component.slug}`, query), width },
    linkFrom: (docsUrl) => docsUrl + withQuery(page, query),
    failure: component.problem,
    errors: [],
    notes: [
      ...(member === component ? [] : [`${member.name} is a part, so this is ${component.name}.`]),
      ...Object.keys(held).map((prop) => `${prop} is left out: it could run code or load from another site.`),
    ],
    ...{ component, mode },
  }
}

function jsxTarget({ manifest }: App, jsx: string, { mode, width }: ViewSettings): Target {
  const { faults, refused } = checkScreen(jsx, catalogOf(manifest))
  const messages = (severity: string) =>
    faults
      .filter((fault) => fault.severity === severity)
      .map(({ line, message }) => `Line ${line ?? 1}: ${message}`)
  const query = String(new URLSearchParams([...screenQuery(jsx), ...(mode ? [["_mode", mode]] : [])]))
  if (query.length > MAX_LINK)
    throw new VitrineError("The JSX is too large. Split it, or save it as a component.")
  const advice = "This takes literal JSX only. Save other code as a component, and render that."
  return {
    subject: { preview: `/preview/-screen?${query}`, width },
    linkFrom: (docsUrl) => `${docsUrl}/compose?${query}`,
    failure: refused ? `${messages("error").join(" ")} ${advice}` : undefined,
    errors: refused ? [] : messages("error"),
    notes: messages("warning"),
    ...{ jsx, mode },
  }
}

const ORIGIN = "http://app.invalid"

function pageTarget(
  { project, analyzed, manifest }: App,
  given: string,
  { mode, width }: ViewSettings,
): Target {
  const { pages = [] } = manifest
  if (project.standalone)
    throw new VitrineError("Only the App Router's pages can be rendered. Give a component.")
  const url = given.startsWith("/") && URL.canParse(given, ORIGIN) ? new URL(given, ORIGIN) : undefined
  if (url?.origin !== ORIGIN)
    throw new VitrineError(`path cannot be "${given}". Give a path in the app, such as ${pages[0] ?? "/"}.`)
  const isPattern = pages.includes(given)
  const pattern = isPattern
    ? given
    : pageAt({ ...appRoutesOf(project, manifest), basePath: "", rootDepth: 0 }, url)
  if (!pattern)
    throw unknownName("page", url.pathname, pages, `The app has ${pages.slice(0, 20).join(", ")}.`)

  const known = isPattern ? undefined : url.pathname + url.search
  const { address, recorded } = readAppPages(project, analyzed, [pattern], known).get(pattern) ?? {}
  if (!address || "reason" in address || isRiskyLink(url, given)) {
    const reason = address && "reason" in address ? address.reason : "Opening it may change the app's data."
    throw new VitrineError(`${given} is not opened. ${reason}`)
  }
  const path = known ?? address.path
  const { route } = settingsOf(project)
  const appPage = { route, path, allowRequests: project.config.allowRequests ?? [] }
  return {
    subject: { appPage, width },
    linkFrom: (docsUrl) => docsUrl.slice(0, docsUrl.lastIndexOf(route)) + path,
    errors: [],
    notes: [],
    page: { pattern, withRecording: recorded && { appPage: { ...appPage, recorded }, width } },
    mode,
  }
}
