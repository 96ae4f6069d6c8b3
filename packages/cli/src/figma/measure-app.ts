import {
  checkAddress,
  hideSecretIn,
  openSite,
  runJobs,
  type SignInOptions,
  signInFor,
  withSession,
} from "@vitrine/driver"
import type { MeasuredComponent } from "@vitrine/figma/push"
import { docsSettings } from "@vitrine/install"
import { type Component, type Manifest, type Project, VitrineError } from "@vitrine/manifest"
import pc from "picocolors"
import { count } from "../terminal/output.ts"
import { leftOut, measure } from "./measure.ts"

export interface MeasureOptions extends SignInOptions {
  url?: string
  only?: string[]
  /** False with `--no-components`. */
  components: boolean
}

const PAGES_AT_ONCE = 2

/** Measures each component in the default mode, and keeps their order. With no components, no server or browser starts. */
export async function measureApp(
  project: Project,
  manifest: Manifest,
  components: Component[],
  { url, maxVariants, ...login }: SignInOptions & { url?: string; maxVariants: number },
): Promise<MeasuredComponent[]> {
  checkAddress("--url", url)
  if (components.length === 0) return []
  const settings = settingsOf(project)
  const measured = new Map<Component, MeasuredComponent>()
  function record(component: Component, result: MeasuredComponent) {
    measured.set(component, hideSecretIn(result))
    const variants = count(result.variants.length, "variant")
    console.error(pc.dim(`${measured.size}/${components.length}  ${component.slug}: ${variants}`))
  }
  await withSession({ urls: [url], signIn: await signInFor(project, login) }, async (session) => {
    const site = await openSite(session, project, settings, { url })
    await runJobs(components, {
      concurrency: PAGES_AT_ONCE,
      run: async (component, tabOn) =>
        record(component, await measure(tabOn(site), component, manifest, maxVariants)),
      onFailure: (component, { message }) => record(component, leftOut(component, message.split("\n")[0])),
    })
  })
  return components.flatMap((component) => measured.get(component) ?? [])
}

function settingsOf(project: Project) {
  const without = "With --no-components, tokens alone are exchanged, which needs no previews."
  try {
    const settings = docsSettings(project)
    if (settings) return settings
  } catch (error) {
    throw error instanceof VitrineError ? new VitrineError(`${error.message}\n  ${without}`) : error
  }
  throw new VitrineError(
    `${project.root} has no docs yet, and components are measured in their previews.\n  Run \`vitrine sync\` first. ${without}`,
  )
}
