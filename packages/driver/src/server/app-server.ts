import type { Project } from "@vitrine/manifest"
import type { Session } from "../browser/session.ts"
import { SIGN_IN_ADVICE } from "../browser/sign-in.ts"
import type { StorageState } from "../browser/storage-state.ts"
import { startDevServer } from "./dev-server.ts"
import { withOwnAddress } from "./own-address.ts"

/** A running app, and a viewer's session in it. */
export interface SignedInApp {
  origin: string
  storageState: StorageState | undefined
  /** The next step if the app asks for a login. */
  loginAdvice: string
}

/** For an app that has no docs inside it. Without `url`, this starts its `next dev`. */
export async function openApp(
  { browser, defer, ending, signIn }: Session,
  project: Project,
  options: { url?: string; signIn?(origin: string): Promise<StorageState | undefined> },
): Promise<SignedInApp> {
  async function start() {
    const { port, env } = await withOwnAddress(project)
    ending.throwIfAborted()
    const server = startDevServer(project.root, port, env)
    defer(server.stop)
    return server.url
  }
  const { origin } = new URL(options.url ?? (await start()))
  const storageState = await (options.signIn?.(origin) ?? signIn?.stateFor(await browser, origin))
  return { origin, storageState, loginAdvice: signIn?.advice ?? SIGN_IN_ADVICE }
}
