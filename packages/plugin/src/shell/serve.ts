import { existsSync, readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { unescape as decoded } from "node:querystring"
import { shellHtml } from "@vitrine/install/shell-html"
import { imageResponse, SHELL_ASSETS, SHELL_DATA_FILE } from "@vitrine/manifest"
import { changesOf } from "./changes.ts"
import { type Shell, servesPages } from "./shell.ts"

/** By their paths under `dist/ui`. */
const BUILT_FILE = /^(?:shell\/[\w-]+|trace\/script|axe\.min)\.(js|css|svg)$/
const IMAGE = /\/images\/([\da-f]{16}-[a-z]+)\/?$/
const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" }

/** `no-transform` turns off compression, which would take longer than sending and would delay events. */
const respond = (body: BodyInit, type: string) =>
  new Response(body, {
    headers: {
      "Content-Type": `${type}; charset=utf-8`,
      "Cache-Control": "no-store, no-transform",
      "X-Content-Type-Options": "nosniff",
      "X-Robots-Tag": "noindex",
    },
  })

/** A route handler gets the URL that was asked for, not the one that it was rewritten to. */
export function serve(
  { url, headers, signal }: Pick<Request, "url" | "headers" | "signal">,
  shell: Shell,
): Response {
  const { pathname } = new URL(url)
  const data = join(shell.root, SHELL_DATA_FILE)
  const builtAt = () => statSync(data, { throwIfNoEntry: false })?.mtime.toISOString() ?? ""

  // A proxy's login may not cover the assets, or the route's own path. So neither gets the data.
  if (/\/_next\/|\/-shell\/?$/i.test(decoded(pathname))) {
    const [, name = ""] = pathname.split(`${SHELL_ASSETS}/`)
    return name === "shell/changes.txt"
      ? respond(changesOf(builtAt, signal), "text/event-stream")
      : asset(name)
  }
  if (!servesPages(shell))
    return new Response("The docs' files have changed since the server started. Restart it.", { status: 503 })
  const [, image] = IMAGE.exec(pathname) ?? []
  if (image) return imageResponse(image, base64Of(image, shell))
  // The time is read first, so that data which changes in between is fetched again.
  const page = { ...shell, builtAt: builtAt(), data: readFileSync(data, "utf8"), nonce: nonceOf(headers) }
  return respond(shellHtml(page), "text/html")
}

function asset(name: string): Response {
  const type = TYPES[BUILT_FILE.exec(name)?.[1] ?? ""]
  const file = join(__dirname, "ui", name)
  return type && existsSync(file)
    ? respond(readFileSync(file), type)
    : new Response("There is no such file.", { status: 404 })
}

/** A guideline's image, from the module that a build would import. */
function base64Of(name: string, { root, folder }: Shell): string | undefined {
  const file = ["ts", "js"]
    .map((end) => join(root, folder, "_live/images", `${name}.${end}`))
    .find(existsSync)
  return file && /^export default ["'](.*)["']/m.exec(readFileSync(file, "utf8"))?.[1]
}

/** A proxy passes its Content Security Policy on in the request's headers, where Next reads it too. */
function nonceOf(headers: Headers): string | undefined {
  const policy = headers.get("content-security-policy") ?? headers.get("content-security-policy-report-only")
  return /'nonce-([\w+/=-]+)'/.exec(policy ?? "")?.[1]
}
