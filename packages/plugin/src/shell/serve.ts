import { readFileSync, statSync } from "node:fs"
import { join } from "node:path"
import { SHELL_ASSETS, SHELL_DATA_FILE } from "@vitrine/manifest"
import { HEADER, kindOfPath, type Shell } from "./address.ts"
import { changesOf } from "./changes.ts"
import { shellHtml } from "./html.ts"

/** By their paths under `dist/ui`. */
const BUILT_FILE = /^(?:shell\/[\w-]+|trace\/script|axe\.min)\.(js|css|svg)$/
const TYPES: Record<string, string> = { js: "text/javascript", css: "text/css", svg: "image/svg+xml" }

/** Compressing would take longer than sending, and would hold events back. */
const answer = (body: BodyInit, type: string) =>
  new Response(body, {
    headers: {
      "Content-Type": `${type}; charset=utf-8`,
      "Cache-Control": "no-store, no-transform",
      "X-Content-Type-Options": "nosniff",
      "X-Robots-Tag": "noindex",
    },
  })

export function serve({ headers, signal }: Request, shell: Shell): Response {
  const path = headers.get(HEADER) ?? ""
  const data = join(shell.root, SHELL_DATA_FILE)
  const builtAt = () => statSync(data, { throwIfNoEntry: false })?.mtime.toISOString() ?? ""
  const kind = kindOfPath(path, shell)
  if (kind === "page") {
    // The time is read first, so that data which changes in between is fetched again.
    const page = { ...shell, builtAt: builtAt(), data: readFileSync(data, "utf8"), nonce: nonceOf(headers) }
    return answer(shellHtml(page), "text/html")
  }
  const name = kind ? path.slice(`${shell.basePath}${SHELL_ASSETS}/`.length) : ""
  if (name === "shell/changes.txt") return answer(changesOf(builtAt, signal), "text/event-stream")
  const type = TYPES[BUILT_FILE.exec(name)?.[1] ?? ""]
  const file = join(__dirname, "ui", name)
  return type && statSync(file, { throwIfNoEntry: false })
    ? answer(readFileSync(file), type)
    : new Response("There is no such file.", { status: 404 })
}

/** A proxy hands its policy on with the request, which is where Next looks too. */
function nonceOf(headers: Headers): string | undefined {
  const policy = headers.get("content-security-policy") ?? headers.get("content-security-policy-report-only")
  return /'nonce-([\w+/=-]+)'/.exec(policy ?? "")?.[1]
}
