import { setTimeout as sleep } from "node:timers/promises"
import { guessAddress } from "@vitrine/analyze"
import { checkAddress, DRIVER_HOST, type SignIn, type SignInOptions, signInFor } from "@vitrine/driver"
import {
  createLoader,
  type KeptSite,
  keepSite,
  type Loaded,
  type Loader,
  type Subject,
} from "@vitrine/driver/look"
import { chooseSettings, docsFolder, type Settings, savedSettings, urlPattern } from "@vitrine/install"
import { type Project, VitrineError } from "@vitrine/manifest"
import { sync } from "@vitrine/sync"
import type { App } from "./app-reader.ts"

export interface ViewerOptions extends SignInOptions {
  url?: string
  /** In seconds. */
  timeout?: string
  /** The process outlives a call, so a link to its own server works. */
  isKept?: boolean
}

/** The running app, synced with the files as they are now. */
export interface View extends Pick<KeptSite, "session" | "site" | "signInFailure"> {
  signIn?: SignIn
  /** The docs' URL for links. */
  docsUrl: string
  limitMs: number
  load(subject: Subject): Promise<Loaded>
}

/** A browser on the app. It starts when it is first needed, and serves one call at a time. */
export interface Viewer {
  view(app: App): Promise<View>
  close(): Promise<void>
}

const DEFAULT_TIMEOUT = 90
/** The bundler's watcher takes a moment to see what sync has written. */
const WATCHER_MS = 150

export function settingsOf({ root, standalone }: Project): Settings {
  const settings = savedSettings(root) ?? (standalone && chooseSettings(undefined, {}))
  if (!settings) throw new VitrineError(`${root} has no docs yet.\n  Run \`vitrine sync\` first.`)
  return settings
}

export function createViewer(options: ViewerOptions): Viewer {
  checkAddress("--url", options.url)
  const limitMs = Number(options.timeout ?? DEFAULT_TIMEOUT) * 1000
  if (!(limitMs > 0 && limitMs < 1e9))
    throw new VitrineError(`--timeout cannot be "${options.timeout}".\n  Give a number of seconds.`)
  let open: { kept: KeptSite; loader: Loader; signIn?: SignIn; key: string } | undefined
  let syncedVersion: string | undefined
  /** The subject whose route answered 500, if the last one did. */
  let failing: string | undefined

  async function close() {
    const closing = open
    open = failing = undefined
    await closing?.kept.close()
  }

  async function connect(project: Project, settings: Settings) {
    const key = JSON.stringify([project.config, settings])
    if (open?.key === key && open.kept.isCurrent()) return open
    await close()
    const signIn = await signInFor(project, options)
    const kept = await keepSite(project, settings, { url: options.url, signIn })
    open = { kept, loader: createLoader(kept, project.root), signIn, key }
    return open
  }

  async function view({ project, analyzed }: App): Promise<View> {
    const settings = settingsOf(project)
    let isNew = false
    if (syncedVersion !== analyzed.version) {
      // The host stood in for a root layout that failed, and the edit may have mended that.
      if (open?.kept.site.layoutFailure) await close()
      const { blocker, plan } = await (project.standalone
        ? sync(project, settings, { cache: analyzed, host: DRIVER_HOST })
        : sync(project, "present", { cache: analyzed }))
      if (blocker) throw new VitrineError(blocker.message)
      // The server's own watcher may have written the files a moment before.
      isNew = syncedVersion !== undefined || plan.changes.length > 0
      syncedVersion = analyzed.version
      if (isNew) await sleep(WATCHER_MS)
    }
    const { kept, loader, signIn } = await connect(project, settings)
    const { session, site, signInFailure } = kept
    const usual = () => guessAddress(project, urlPattern(project, docsFolder(project, settings))).url
    return {
      ...{ session, site, signIn, signInFailure, limitMs },
      docsUrl: site.isOwn && !options.isKept ? usual() : site.url,
      async load(subject) {
        const name = "preview" in subject ? subject.preview : subject.appPage.path
        // The session may have expired, so the next call signs in again.
        const loaded = await loader.load({ ...subject, isNew }, limitMs).catch(async (error) => {
          await close()
          throw error
        })
        if (loaded.httpStatus !== 500) failing = undefined
        failing ??= loaded.httpStatus === 500 ? name : undefined
        // Under Turbopack, a route that fails to compile makes every other fail until the server restarts.
        if (!site.isOwn || !failing || failing === name) return loaded
        await close()
        return (await view({ project, analyzed, manifest: analyzed.analysis.manifest })).load(subject)
      },
    }
  }
  return { view, close }
}
