import type { Settings } from "@vitrine/install"
import { type DevServerRecord, findDevServers } from "@vitrine/install/dev-servers"
import { type Project, VitrineError } from "@vitrine/manifest"
import { type Session, withSession } from "../browser/session.ts"
import type { SignIn } from "../browser/sign-in.ts"
import { responds } from "../server/dev-server.ts"
import { openSite, type Site } from "../server/site.ts"

/** A browser and a site that stay open between calls. */
export interface KeptSite {
  session: Session
  site: Site
  /** Why the browser is signed out, if the sign-in failed and the recordings stand in for it. */
  signInFailure?: string
  /** False once the browser has crashed, or the app's server has stopped or been replaced. */
  isCurrent(): boolean
  close(): Promise<void>
}

/** The app's `next dev` that is running and answers, if there is one. */
async function runningServerOf(root: string): Promise<DevServerRecord | undefined> {
  for (const record of findDevServers(root)) if (await responds(record.url)) return record
  return undefined
}

/** Uses the address if one is given, or else the app's running `next dev`, or else starts one. */
export async function keepSite(
  project: Project,
  settings: Settings,
  { url: given, signIn: wanted }: { url?: string; signIn?: SignIn },
): Promise<KeptSite> {
  const url = given ?? (await runningServerOf(project.root))?.url
  let signInFailure: string | undefined
  const signIn: SignIn | undefined = wanted && {
    ...wanted,
    stateFor: (...args) =>
      wanted.stateFor(...args).catch((error: Error) => {
        signInFailure = error.message
        throw error
      }),
  }
  /** An MCP client shows no stderr, where an optional sign-in reports its failure. */
  function explain(error: unknown) {
    const isHidden = error instanceof VitrineError && signInFailure && wanted?.isOptional
    return isHidden ? new VitrineError(`${signInFailure}\n${error.message}`) : error
  }
  // Unlike the other commands' servers, this one needs its source maps.
  const env = { __VITRINE_DRIVEN: "", __VITRINE_OWNER: String(process.pid) }
  const servers = () =>
    given
      ? ""
      : findDevServers(project.root)
          .map(({ pid }) => pid)
          .join()

  return new Promise((resolve, reject) => {
    const ended: Promise<void> = withSession({ urls: [given], signIn }, async (session) => {
      const site = await openSite(session, project, settings, { url, env })
      const [atStart, browser] = [servers(), await session.browser]
      await new Promise<void>((release) =>
        resolve({
          session,
          site,
          signInFailure,
          isCurrent: () => browser.isConnected() && servers() === atStart,
          close() {
            release()
            return ended
          },
        }),
      )
    }).catch((error) => reject(explain(error)))
  })
}
