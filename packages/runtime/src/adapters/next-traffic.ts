// The requests and messages that Next itself exchanges with its server, under any base path or asset prefix.

/** The requests of the error overlay, and the socket for hot reloads. */
export const isDevServerUrl = ({ pathname }: URL) =>
  /\/__nextjs_[\w-]+$|\/_next\/([\w-]+-)?hmr$/.test(pathname)

/** The router's request for a page, or the bundler's for a file. */
export const isNextRequest = (url: URL) =>
  url.searchParams.has("_rsc") || url.pathname.includes("/_next/static/")

/** In a static export, the router asks whether a link's page exists before it prefetches it. */
export const isPrefetchCheck = (method: string, url: URL) => method === "HEAD" && url.origin === window.origin

/** Whether a message on the socket for hot reloads says that a route was added or removed. */
export const isRouteChangeMessage = (data: unknown) =>
  typeof data === "string" && /"(?:type|action)":"(?:added|removed)Page"/.test(data)

/** Makes a test for the messages of one socket for hot reloads, which says whether one brings new code or styles. */
export function hotUpdateTest(): (data: unknown) => boolean {
  const kinds = /"(?:type|action)":"(turbopack-connected|turbopack-message|serverComponentChanges|built)"/
  let isTurbopack = false
  return (data) => {
    const kind = typeof data === "string" ? kinds.exec(data)?.[1] : undefined
    isTurbopack ||= kind === "turbopack-connected"
    // Both bundlers send "built" for any route that compiles. Only Turbopack also has a message for this page alone.
    return kind === "built" ? !isTurbopack : kind !== undefined && kind !== "turbopack-connected"
  }
}
