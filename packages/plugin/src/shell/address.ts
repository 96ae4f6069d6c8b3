import { SHELL_ASSETS } from "@vitrine/manifest"

export interface Shell {
  root: string
  /** "app/(design-system)/-docs" */
  folder: string
  /** "/-docs" */
  route: string
  basePath: string
  trailingSlash: boolean
}

/** Marks a request for the shell, and holds the path that was asked for. */
export const HEADER = "x-vitrine-shell"

/** Previews and exports have routes of their own. */
export function kindOfPath(path: string, { route, basePath }: Shell): "asset" | "page" | undefined {
  if (path.startsWith(`${basePath}${SHELL_ASSETS}/`)) return "asset"
  const at = `${path}/`.indexOf(`${route}/`, basePath.length)
  return at === -1 || /^\/(preview|export)\/./.test(path.slice(at + route.length)) ? undefined : "page"
}
