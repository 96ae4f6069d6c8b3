import { guessAddress } from "@vitrine/analyze"
import { docsFolder, docsSettings, urlPattern } from "@vitrine/install"
import { type Manifest, type Project, VitrineError } from "@vitrine/manifest"
import { catalogOf, checkScreen, MAX_LINK, PRIMITIVES, pageCode, screenQuery } from "@vitrine/screen"

const MAX_FAULTS = 40

const primitives = Object.entries(PRIMITIVES).map(
  ([name, { props }]) => `${name} (${Object.keys(props).join(", ")})`,
)

export const SCREEN_DESCRIPTION = `Checks a sketch of a screen, and gives its faults or a link that shows it live. A screen is literal JSX, with no imports, variables or handlers. It holds the app's components, their parts, icons, text, plain HTML, and: ${primitives.join("; ")}. A Placeholder needs a purpose. Tokens go by their short names: gap={4}, color="primary". Where the app has one of these names, ours is Vitrine.Stack. The second component of a name goes by its slug in PascalCase.`

interface ScreenRequest {
  jsx: string
  /** Where the app runs. */
  origin?: string
  withPage?: boolean
}

export function answerScreen(project: Project, manifest: Manifest, { jsx, origin, withPage }: ScreenRequest) {
  const catalog = catalogOf(manifest)
  const { nodes, faults: all } = checkScreen(jsx, catalog)
  const faults = all
    .slice(0, MAX_FAULTS)
    .map(({ severity, line, column, message, near }) => ({ severity, line, column, message, near }))
  if (all.some(({ severity }) => severity === "error")) return { total: all.length, faults }
  // The caller wrote these values, and gets them back as text.
  const trusted = all.flatMap(({ held }) => held ?? [])
  const page = withPage ? pageCode(nodes, catalog, { trusted }) : undefined
  return { total: all.length, faults, ...linkTo(project, jsx, origin), page }
}

function linkTo(project: Project, jsx: string, origin: string | undefined) {
  const settings = docsSettings(project)
  if (!settings) return { note: "The app has no docs yet, so there is no link. Run `vitrine sync`." }
  if (origin !== undefined && !(/^https?:\/\//.test(origin) && URL.canParse(origin)))
    throw new VitrineError(
      `origin cannot be "${origin}". Give the app's address, such as http://localhost:3000.`,
    )
  const local = new URL(guessAddress(project, urlPattern(project, docsFolder(project, settings))).url)
  const { href } = new URL(`${local.pathname}/compose?${screenQuery(jsx)}`, origin ?? local)
  return href.length > MAX_LINK
    ? { note: "It is too large for a link. Split it, or commit it as a *.screen.tsx file." }
    : { link: href }
}
