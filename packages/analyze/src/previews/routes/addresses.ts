// Which of the app's addresses Vitrine may open.
import { type Manifest, matchRoute, type Project, parameterOf } from "@vitrine/manifest"
import picomatch from "picomatch"
import { guessAddress } from "../../project/address.ts"

export interface AppRoutes {
  /** The manifest's patterns. */
  pages: string[]
  /** Next's `basePath`. */
  basePath: string
  /** How many segments the root layout's own parameters take, such as a locale. */
  rootDepth: number
}

export function appRoutesOf(project: Project, { pages = [] }: Manifest): AppRoutes {
  return {
    pages,
    basePath: new URL(guessAddress(project, "/").url).pathname.replace(/\/$/, ""),
    rootDepth: project.rootLayout.match(/\/\[/g)?.length ?? 0,
  }
}

/** A GET to one of these ends the session or changes data. The words are in the languages of most apps. */
const SIGN_OUT =
  /\b(sign|log)[\s_-]?(out|off)\b|end[_-]session|abmeld|ausloggen|d[ée]connex|d[ée]connect|cerrar[\s_-]sesi[oó]n|\b(sair|salir|esci|disconnetti|uitloggen|afmelden|wyloguj)\b|logga ut|logg? u[td]\b|çıkış|выйти|выход|ログアウト|サインアウト|退出|登出|注销|로그아웃/i
const CHANGES =
  /\b(delete|remove|destroy|unsubscribe|revoke|disconnect|impersonate|deactivate|cancel|accept|approve|checkout)\b/i

export const signsOut = (text: string) => SIGN_OUT.test(text)

export const isLoginPage = ({ pathname }: URL) => /\b(log[_-]?in|sign[_-]?in|auth)\b/i.test(pathname)

/** The pattern of the page at this address. Undefined for a route handler, a file or the docs. */
export function pageAt({ pages, basePath, rootDepth }: AppRoutes, { pathname }: URL): string | undefined {
  if (!`${pathname}/`.startsWith(`${basePath}/`)) return undefined
  const parts = pathname.slice(basePath.length).split("/").filter(Boolean)
  const segmentsOf = (page: string) => page.split("/").filter(Boolean)
  // As in Next, a static segment comes before a parameter, and a parameter before a catch-all.
  const order = (page: string) =>
    segmentsOf(page)
      .map((each) => (parameterOf(each) ? 1 + Number(each.includes("...")) : 0))
      .join("")
  // A proxy may keep the default locale out of the address.
  return pages
    .toSorted((a, b) => order(a).localeCompare(order(b)))
    .filter(
      (page) => matchRoute(segmentsOf(page), parts) || matchRoute(segmentsOf(page), parts.slice(rootDepth)),
    )
    .sort((a, b) => segmentsOf(b).length - segmentsOf(a).length)[0]
}

/** Whether following a link could end the session or change data, by its address or its label. */
export function isRiskyLink(url: URL, label: string): boolean {
  const address = url.pathname + url.search
  return signsOut(address) || signsOut(label) || CHANGES.test(address.replaceAll("_", "-"))
}

/** `patterns` are the config's `record.exclude`. One also covers the pages below it. */
export function isExcluded(
  patterns: string[],
  { basePath, rootDepth }: Omit<AppRoutes, "pages">,
  { pathname }: URL,
): boolean {
  const parts = pathname.slice(basePath.length).split("/").filter(Boolean)
  const paths = [parts, parts.slice(rootDepth)].map((each) => `/${each.join("/")}`)
  const globs = patterns.flatMap((pattern) =>
    pattern === "/" ? pattern : [pattern, `${pattern.replace(/\/$/, "")}/**`],
  )
  return globs.length > 0 && paths.some((path) => picomatch.isMatch(path, globs, { dot: true }))
}
