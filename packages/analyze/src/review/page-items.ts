import { type Project, pageName, type ReviewItem, type SystemChange } from "@vitrine/manifest"
import type { AppFiles } from "../files/app-files.ts"
import { filesOfPages } from "../previews/routes/openable-pages.ts"
import type { Source } from "../source/open-source.ts"
import { readCachedTokens } from "../tokens/cached-tokens.ts"
import { readStyles } from "../usage/app-styles.ts"
import { readTokenUses } from "../usage/token-uses.ts"
import { itemOf } from "./items.ts"
import { distinct, type Reach } from "./reach.ts"
import type { Versions } from "./versions.ts"

interface PageItemsInput {
  project: Project
  source: Source
  files: AppFiles
  versions: Versions
  changes: SystemChange[]
  reach: Reach
}

/** Unlike `page.module.css`, `page.test.tsx` and the docs' `page.design-system.tsx`. */
const OWN_ROUTE_FILE = /\/(page|layout|template)\.[jt]sx?$/

/** An item for each of the app's own pages that the branch adds, removes or reaches with an edit. */
export async function pageItemsOf(input: PageItemsInput): Promise<ReviewItem[]> {
  const { project, source, versions, reach } = input
  // Only the docs inside an app can open its pages.
  if (project.standalone) return []
  const kept = source.files.filter((file) => !versions.isAdded(file))
  const before = filesOfPages(project, [
    ...kept,
    ...[...versions.removed].filter((file) => OWN_ROUTE_FILE.test(file)),
  ])
  const after = filesOfPages(project, source.files)
  const tokensIn = await changedTokensIn(input)
  // A query or a session check gives a page its data, and an edit to it is no matter of design.
  const shapesLooks = (file: string) =>
    !/\.[cm]?[jt]s$/.test(file) || versions.removed.has(file) || !isServerData(source, file)

  return [...new Set([...after.keys(), ...before.keys()])].sort().flatMap((pattern) => {
    const [old, now] = [before.get(pattern), after.get(pattern)]
    const reached = now && reach.ofPage(old ?? [], now, shapesLooks, tokensIn)
    const change = !old ? "added" : now ? "changed" : "removed"
    return itemOf({ name: pageName(pattern), title: pattern, change }, distinct(reached ?? []))
  })
}

function isServerData(source: Source, file: string): boolean {
  // In a JavaScript app, a component may be in a `.js` file.
  const declares = source.factsOf(file)?.scope.declared ?? []
  const mayRender = file.endsWith("js") && declares.some(([name]) => /^([A-Z][a-z]|default$)/.test(name))
  return !mayRender && declares.length > 0 && source.needsOf(file).server !== undefined
}

/** Returns the changed tokens that a file uses. */
async function changedTokensIn({ project, source, files, changes }: PageItemsInput) {
  const tokens = changes.filter(({ kind }) => kind === "token")
  if (tokens.length === 0) return () => []
  const css = await readCachedTokens(project, files, () => source.stylesheetsOf(project.rootLayout))
  const uses = readTokenUses(source, readStyles(files, source, css))
  return (file: string) => {
    const named = uses.get(file)?.byDeclaration.map(([, each]) => each) ?? []
    const isUsed = ({ name, change }: SystemChange) =>
      named.some(({ tokens, unresolved }) =>
        change === "removed"
          ? unresolved.some((each) => name === each || name.endsWith(`-${each}`))
          : tokens.includes(name),
      )
    return tokens.filter(isUsed).map(({ name }) => name)
  }
}
