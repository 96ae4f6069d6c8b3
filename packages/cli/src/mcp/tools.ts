import type { McpServer } from "@modelcontextprotocol/server"
import { readChanges } from "@vitrine/analyze"
import { DOMAINS, VitrineError } from "@vitrine/manifest"
import { guidelineMarkdown } from "@vitrine/manifest/formats/markdown"
import { z } from "zod"
import type { WithApp } from "../agent/app-reader.ts"
import { answerCode, MAX_CODE_LENGTH } from "../agent/check-code.ts"
import { answerScreen, SCREEN_DESCRIPTION } from "../agent/check-screen.ts"
import { describeComponent } from "../agent/describe-component.ts"
import { listComponents } from "../agent/list-components.ts"
import { PAGE, paged } from "../agent/paged.ts"
import { searchGuidelines } from "../agent/search-guidelines.ts"
import { answerTokens } from "../agent/search-tokens.ts"
import { answer, cursor } from "./results.ts"

const annotations = { readOnlyHint: true, openWorldHint: false }

/** The tools that only read files. The SDK checks the arguments, and turns what a tool throws into an error result. */
export function registerTools(server: McpServer, withApp: WithApp): void {
  server.registerTool(
    "list_components",
    {
      description: "The app's components, the UI kit first, each with its import.",
      inputSchema: {
        query: z.string().optional().describe('Words of a name or a folder, or what it does: "pick a user"'),
        cursor,
      },
      annotations,
    },
    ({ query = "", cursor }) => withApp(async (app) => answer(await listComponents(app, query, cursor))),
  )

  server.registerTool(
    "get_component",
    {
      description:
        "One component as Markdown: its import, props and their types, parts, a real example and its guidelines.",
      inputSchema: {
        name: z.string().min(1).describe("Its name, its slug, or the name of one of its parts"),
      },
      annotations,
    },
    ({ name }) => withApp(async (app) => answer(await describeComponent(app, name))),
  )

  server.registerTool(
    "get_guidelines",
    {
      description:
        "The team's written guidance. With a slug or a file it gives that one as Markdown, and otherwise a list.",
      inputSchema: {
        query: z.string().optional().describe("A guideline's slug or file, or words to look for in them all"),
        cursor,
      },
      annotations,
    },
    ({ query = "", cursor }) =>
      withApp(({ manifest: { guidelines = [] } }) => {
        const named = guidelines.find(({ slug, file }) => query === slug || query === file)
        return answer(
          named ? guidelineMarkdown(named) : paged("guidelines", searchGuidelines(guidelines, query), cursor),
        )
      }),
  )

  server.registerTool(
    "search_tokens",
    {
      description: "Design tokens with their classes, by name, or the nearest to a colour or a length.",
      inputSchema: {
        query: z.string().describe('Words, or a value such as "#4a6b2f" or "14px"'),
        domain: z.enum(DOMAINS).optional(),
        cursor,
      },
      annotations,
    },
    ({ query, domain, cursor }) =>
      withApp(({ manifest }) => answer(answerTokens(manifest, query, cursor, domain))),
  )

  server.registerTool(
    "check_code",
    {
      description:
        "Checks JSX or a whole module for type errors, wrong imports, invalid props, parts outside their parent, and values that should be tokens.",
      inputSchema: {
        code: z.string().min(1).max(MAX_CODE_LENGTH).optional(),
        file: z
          .string()
          .min(1)
          .optional()
          .describe("Where the code goes, for relative imports. Alone, the file to check"),
        cursor,
      },
      annotations,
    },
    (request) => withApp(async (app) => answer((await answerCode(app, request)).data)),
  )

  server.registerTool(
    "check_screen",
    {
      description: SCREEN_DESCRIPTION,
      inputSchema: {
        jsx: z.string().min(1),
        origin: z.string().optional().describe("Where the app runs, if not on localhost"),
        withPage: z.boolean().optional().describe("Also give the screen as a page.tsx"),
      },
      annotations,
    },
    (question) => withApp(({ project, manifest }) => answer(answerScreen(project, manifest, question))),
  )

  server.registerTool(
    "get_changes",
    {
      description: "What this branch changes in tokens, components and props, and what that affects.",
      inputSchema: {
        ref: z.string().optional().describe("A git ref, in place of the default branch"),
        cursor,
      },
      annotations,
    },
    ({ ref, cursor }) =>
      withApp(async ({ project, manifest }) => {
        // Without a host's variables no branch is fetched, so an agent's call never waits for the network.
        const comparison = await readChanges(project, manifest, ref, {
          VITRINE_BASE: process.env.VITRINE_BASE,
        })
        if (!comparison.baseline)
          throw new VitrineError(`There is nothing to compare with. ${comparison.missing}`)
        const changes = comparison.changes.map(({ before: _, after: __, ...change }) => change)
        return answer({ baseline: comparison.baseline, ...paged("changes", changes, cursor, PAGE / 2) })
      }),
  )

  server.registerTool(
    "find_usages",
    {
      description:
        "Where the app uses a component or a token: each file and line, its code, and the routes that it reaches.",
      inputSchema: {
        name: z
          .string()
          .min(1)
          .describe('A component, a part or a token: "Button", "--color-primary", "bg-primary"'),
        cursor,
      },
      annotations,
    },
    (request) =>
      withApp(async (app) =>
        answer((await (await import("../agent/find-usages.ts")).findUsages(app, request)).data),
      ),
  )
}
