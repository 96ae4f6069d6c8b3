import type { McpServer, ServerContext } from "@modelcontextprotocol/server"
import { z } from "zod"
import type { App, WithApp } from "../agent/app-reader.ts"
import type { CheckedChanges } from "../agent/check-changes.ts"
import type { Answer } from "../agent/paged.ts"
import type { Viewer, ViewerOptions } from "../agent/viewer.ts"
import { answer, cursor } from "./results.ts"

/** The tools that need a browser. None of their code loads before the first call. */
export interface BrowserTools {
  register(server: McpServer): void
  /** Stops the browser and the server once no call is running. */
  close(): void
}

/** They sync first, as `next dev` does, which may write the generated files. */
const annotations = {
  readOnlyHint: false,
  destructiveHint: false,
  idempotentHint: true,
  openWorldHint: false,
}
const PROGRESS_MS = 5000

const picture = z.boolean().optional().describe("Also give a cropped picture")
const target = {
  component: z
    .string()
    .min(1)
    .optional()
    .describe("A name, a slug or a file. It may have been saved a moment ago"),
  jsx: z
    .string()
    .min(1)
    .optional()
    .describe("Literal JSX of the app's components and HTML: no imports, variables or handlers"),
  path: z.string().min(1).optional().describe('One of the app\'s pages: "/orders"'),
  props: z.record(z.string(), z.json()).optional().describe("JSON values, on top of the component's example"),
  example: z.string().optional().describe("The id of one of the component's examples"),
  mode: z.string().optional().describe('Such as "dark"'),
  width: z.number().int().optional().describe("Of the viewport: 1080, or 375 for a phone"),
  picture,
}

export function browserTools(withApp: WithApp, options: ViewerOptions): BrowserTools {
  let viewer: Viewer | undefined
  let queue: Promise<unknown> = Promise.resolve()
  let isClosed = false
  /** It serves the next page, and a client that timed out and asks again. */
  let lastCheck: { key: string; checked: CheckedChanges; wasSent?: boolean } | undefined

  const closeIfAsked = () => (isClosed ? viewer?.close() : undefined)

  /** Calls share one page, so they take turns. Progress keeps a client from giving up while Next compiles. */
  async function inTurn({ mcpReq }: ServerContext, work: (app: App, viewer: Viewer) => Promise<Answer>) {
    const progressToken = mcpReq._meta?.progressToken
    let progress = 0
    const timer = setInterval(() => {
      if (progressToken === undefined) return
      const params = { progressToken, progress: ++progress }
      mcpReq.notify({ method: "notifications/progress", params }).catch(() => undefined)
    }, PROGRESS_MS)
    const result = queue.then(async () => {
      mcpReq.signal.throwIfAborted()
      viewer ??= (await import("../agent/viewer.ts")).createViewer({ ...options, isKept: true })
      const open = viewer
      return withApp((app) => work(app, open))
    })
    const turn: Promise<unknown> = result
      .catch(() => undefined)
      .then(() => (queue === turn ? closeIfAsked() : undefined))
    queue = turn
    const { data, pictures } = await result.finally(() => clearInterval(timer))
    return answer(data, pictures)
  }

  function register(server: McpServer) {
    server.registerTool(
      "render",
      {
        description:
          "Renders one of component, jsx and path in the real app. Gives its accessibility tree, errors, flaws such as overflow, axe's violations, values outside the design system, and a link. It cannot change the app's data.",
        inputSchema: { ...target, cursor },
        annotations,
      },
      (request, context) =>
        inTurn(context, async (app, open) => (await import("../agent/render.ts")).render(app, open, request)),
    )
    server.registerTool(
      "inspect",
      {
        description:
          "Renders as render does, and gives one element's source line, size and styles, each with its class and token.",
        inputSchema: {
          ...target,
          selector: z.string().min(1).describe('CSS, text=Save, or a line of the tree: button "Save"'),
          cursor,
        },
        annotations,
      },
      (request, context) =>
        inTurn(context, async (app, open) =>
          (await import("../agent/inspect.ts")).inspect(app, open, request),
        ),
    )
    server.registerTool(
      "check_changes",
      {
        description:
          "What the working tree has broken or changed since the default branch: previews, tests, axe's violations, drift from the design system and looks, with causes. It runs both sides and may take minutes, so call it when the work is done.",
        inputSchema: {
          ref: z.string().optional().describe("A git ref, in place of the default branch"),
          picture,
          cursor,
        },
        annotations,
      },
      (request, context) =>
        inTurn(context, async (app, open) => {
          const { checkChanges, pageOfChanges } = await import("../agent/check-changes.ts")
          const key = JSON.stringify([app.analyzed.version, request.ref])
          const isWanted = lastCheck?.key === key && (request.cursor !== undefined || !lastCheck.wasSent)
          if (!lastCheck || !isWanted) lastCheck = { key, checked: await checkChanges(app, open, request) }
          lastCheck.wasSent = !context.mcpReq.signal.aborted
          return pageOfChanges(lastCheck.checked, request.cursor)
        }),
    )
  }

  return {
    register,
    close() {
      isClosed = true
      queue = queue.then(closeIfAsked)
    },
  }
}
