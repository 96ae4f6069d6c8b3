import { type JsxFrame, someOf } from "@vitrine/manifest"
import type { CDPSession, Page } from "playwright-core"
import { isTimeout, unlessHung } from "../browser/hang.ts"
import type { PageLog } from "./page-log.ts"

const ANSWER_MS = 2000

/** Whether the page's thread still runs other scripts. */
export const isResponsive = (page: Page) =>
  unlessHung(page.evaluate("1"), ANSWER_MS).then(
    () => true,
    (error) => !isTimeout(error),
  )

/** What a page that responds is still waiting for. */
export function awaitedBy(log: PageLog): string {
  if (log.isStreaming())
    return "The server had not finished the page. It is still compiling, or a server component awaits something that never comes."
  const pending = [...new Set(log.pending())]
  return pending.length > 0
    ? `It was still waiting for ${someOf(pending, 3)}.`
    : "It was still suspended or changing, with no request pending."
}

/** The debugger must be on before a script starts to loop, and it slows the page. So it is for a second load. */
export async function startDebugger(page: Page): Promise<{ pause(): Promise<JsxFrame[]> }> {
  const session: CDPSession = await page.context().newCDPSession(page)
  const urls = new Map<string, string>()
  session.on("Debugger.scriptParsed", ({ scriptId, url }) => urls.set(scriptId, url))
  await session.send("Debugger.enable")
  return {
    pause() {
      const paused = new Promise<JsxFrame[]>((resolve) =>
        session.once("Debugger.paused", ({ callFrames }) =>
          resolve(
            callFrames.map(({ functionName, location: { scriptId, lineNumber, columnNumber = 0 } }) => ({
              owner: functionName,
              url: urls.get(scriptId) ?? "",
              line: lineNumber + 1,
              column: columnNumber + 1,
            })),
          ),
        ),
      )
      session.send("Debugger.pause").catch(() => undefined)
      return unlessHung(paused, ANSWER_MS).catch(() => [])
    },
  }
}
