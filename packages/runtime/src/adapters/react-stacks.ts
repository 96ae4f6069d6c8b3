import type { JsxFrame } from "@vitrine/manifest"
import { type DebugOwner, nameOfType, nearestFiber } from "./react-fiber.ts"

/** A line of V8's stack. Webpack's URLs have parentheses of their own. */
const FRAME = /^\s*at (?:.*? \()?([\w+-]+:\/\/.*):(\d+):(\d+)\)?$/

/** Where a node's element was created, then the element of its owner, and so on. React records that in development. */
export function jsxFramesOf(node: Node): JsxFrame[] {
  const frames: JsxFrame[] = []
  for (let at: DebugOwner | null | undefined = nearestFiber(node); at; at = at._debugOwner ?? at.owner) {
    const owner = at._debugOwner ?? at.owner
    // After the message comes React's own function, and then its caller.
    const [, , caller = ""] = (at._debugStack ?? at.debugStack)?.stack?.split("\n") ?? []
    const [, url, line, column] = FRAME.exec(caller) ?? []
    if (url)
      frames.push({
        owner: owner?.name ?? nameOfType(owner?.type),
        url,
        line: Number(line),
        column: Number(column),
      })
  }
  return frames
}
