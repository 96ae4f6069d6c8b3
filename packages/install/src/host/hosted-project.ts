import { posix } from "node:path"
import { type Host, hostFolder, isRouteGroup, type Project } from "@vitrine/manifest"

/**
 * The project as the generators see it when they write a host. Its root layout is under the same URL segments
 * as the app's. It is JavaScript, since for TypeScript Next would install packages that the project may lack.
 */
export function hostedProject(project: Project, host: Host): Project {
  const appDir = `${hostFolder(host)}/app`
  const folders = project.standalone
    ? []
    : posix.relative(project.appDir, posix.dirname(project.rootLayout)).split("/")
  const rootLayout = posix.join(appDir, ...folders.filter((folder) => !isRouteGroup(folder)), "layout.jsx")
  return { ...project, language: "js", appDir, rootLayout, proxy: undefined }
}
