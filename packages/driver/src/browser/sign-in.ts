import { existsSync } from "node:fs"
import { join } from "node:path"
import { stripVTControlCharacters } from "node:util"
import { readEnv } from "@vitrine/analyze"
import { nearNames, type Project, RECORDINGS_FOLDER, VitrineError } from "@vitrine/manifest"
import type { Browser, Page } from "playwright-core"
import { sessionSecrets } from "./bypass.ts"
import { unlessHung } from "./hang.ts"
import { movedTo, readStorageState, type StorageState, secretsIn } from "./storage-state.ts"

export interface SignInOptions {
  storageState?: string
  /** A named export of the config's `signIn` module. */
  as?: string
}

/** Signs a browser in to an app. The session stays in memory. */
export interface SignIn {
  /** In a context of its own, which has no guard. */
  stateFor(browser: Browser, origin: string): Promise<StorageState>
  /** In a page that the caller keeps. Absent with `--storage-state`. */
  inPage?(page: Page, origin: string): Promise<void>
  /** Previews may do without it, since the app has recordings and no role was asked for. */
  isOptional?: boolean
  /** The next step if the app still asks for a login. */
  advice: string
}

export const SIGN_IN_ADVICE = `To sign in, add \`signIn: "sign-in.mjs"\` to vitrine.config.ts, and write that file:

    export default async function signIn({ page, url }) {
      await page.goto(\`\${url}/login\`)
      await page.getByLabel("Email").fill("demo@example.com")
      await page.getByLabel("Password", { exact: true }).fill(process.env.DEMO_PASSWORD)
      await page.getByRole("button", { name: "Sign in" }).click()
      await page.waitForURL(({ pathname }) => pathname !== "/login")
    }

  Or give --storage-state a file that Playwright has saved.`

/** The login page may have to compile first. */
const LIMIT_MS = { step: 90_000, whole: 300_000, hydration: 15_000 }

/** Checks the flags and loads the module, before any server starts. Undefined if nothing is set up. */
export async function signInFor(
  { root, config }: Project,
  { storageState, as: role }: SignInOptions,
): Promise<SignIn | undefined> {
  if (storageState) {
    const state = readStorageState(storageState)
    return {
      stateFor: async (_, origin) => hidden(movedTo(origin, state)),
      advice: `The session in ${storageState} was not accepted. It may have expired, or be for another address, so save it again.`,
    }
  }
  const file = config.signIn
  if (!file && role) throw new VitrineError(`--as ${role} needs a sign-in module.\n  ${SIGN_IN_ADVICE}`)
  if (!file) return undefined

  const env = readEnv(root)
  const run = await withEnv(env, () => loadRole(root, file, role))
  async function inPage(page: Page, url: string) {
    // `page.request` takes its limit from the context.
    page.context().setDefaultTimeout(LIMIT_MS.step)
    waitForReactAfterGoto(page)
    await withEnv(env, () =>
      unlessHung((async () => run({ page, url }))(), LIMIT_MS.whole, "It did not finish in 5 minutes."),
    ).catch((error) => {
      const cause = causeOf(error, env)
      const where = page.url().startsWith("http") ? ` The page was at ${new URL(page.url()).pathname}.` : ""
      throw new VitrineError(
        `${file} could not sign in${role ? ` as ${role}` : ""}: ${cause}\n ${where} Check its steps against the app's login, and that the user exists.`,
      )
    })
  }
  return {
    inPage,
    isOptional: !role && existsSync(join(root, RECORDINGS_FOLDER)),
    async stateFor(browser, origin) {
      const context = await browser.newContext({ baseURL: origin })
      // `page.request` goes by the context's limit, and not by the page's.
      context.setDefaultTimeout(LIMIT_MS.step)
      try {
        const page = await context.newPage()
        // A module may end with the click that sends the form.
        const writes: Promise<unknown>[] = []
        page.on(
          "request",
          (request) => request.method() === "GET" || writes.push(request.response().catch(() => {})),
        )
        await inPage(page, origin)
        await unlessHung(Promise.all(writes), LIMIT_MS.step).catch(() => {})
        return hidden(await context.storageState({ indexedDB: true }))
      } finally {
        await context.close()
      }
    },
    advice: `${file} ran${role ? ` as ${role}` : ""}, but left no session that the app accepts. Check the name of any cookie that it sets, and that it waits until the login has finished, as with \`page.waitForURL\`.`,
  }
}

/** Under `next dev`, React starts well after the page has loaded, and would lose what was typed before. */
function waitForReactAfterGoto(page: Page): void {
  const goto = page.goto.bind(page)
  page.goto = async (...call) => {
    const response = await goto(...call)
    const isReady = () =>
      !("__next_f" in window || document.getElementById("__NEXT_DATA__")) ||
      [
        ...("__next_f" in window ? [document.body] : []),
        ...document.querySelectorAll("form, input:not([type=hidden])"),
      ].every((element) => Object.keys(element).some((name) => name.startsWith("__reactProps")))
    await page
      .waitForFunction(isReady, undefined, { timeout: LIMIT_MS.hydration, polling: 100 })
      .catch(() => {})
    return response
  }
}

export function hidden(state: StorageState): StorageState {
  for (const secret of secretsIn(state)) sessionSecrets.add(secret)
  return state
}

type Run = (context: { page: Page; url: string }) => Promise<void>

async function loadRole(root: string, file: string, role = "default"): Promise<Run> {
  const { createJiti } = await import("jiti/static")
  const path = join(root, file)
  const jiti = createJiti(path, { fsCache: false, interopDefault: false, tsconfigPaths: true })
  const loaded = await jiti.import(path).catch((error) => {
    throw new VitrineError(
      `${file} could not be loaded: ${causeOf(error, {}).replaceAll(path, file)}\n  Fix it and run this again.`,
    )
  })
  const exported: Record<string, unknown> =
    typeof loaded === "function" ? { default: loaded, ...loaded } : Object(loaded)
  const roles = Object.keys(exported).filter((name) => typeof exported[name] === "function")
  if (roles.includes(role)) return exported[role] as Run
  const named = roles.filter((name) => name !== "default")
  const [near] = nearNames(role, named)
  const choices =
    named.length > 0
      ? `Its roles, for --as, are ${named.join(", ")}.`
      : "Export `async ({ page, url }) => { … }` from it."
  throw new VitrineError(
    `${file} has no ${role === "default" ? "default export that is a function" : `role "${role}"`}.\n  ${near ? `Did you mean ${near}?` : choices}`,
  )
}

/** Playwright's log of a call repeats what was typed, so only the line about what it waited for is kept. */
function causeOf(error: unknown, env: Record<string, string>): string {
  const [first = "", ...log] = stripVTControlCharacters(
    error instanceof Error ? error.message : String(error),
  )
    .trim()
    .split("\n")
  const awaited = log.find((line) => /^\W*waiting for /.test(line))?.replace(/^\W*/, "")
  const secrets = Object.entries(env).filter(
    ([name, value]) => /pass|secret|token|key/i.test(name) && value.length >= 4,
  )
  return secrets.reduce(
    (text, [, value]) => text.replaceAll(value, "…"),
    awaited ? `${first.replace(/:$/, ".")} It was ${awaited}.` : first,
  )
}

let previous: Promise<unknown> = Promise.resolve()

/** Runs the module's code with the app's `.env` files. Both sides of a visual diff sign in, so each waits its turn. */
function withEnv<Result>(env: Record<string, string>, work: () => Promise<Result>): Promise<Result> {
  const result = previous.then(async () => {
    const added = Object.keys(env).filter((name) => !(name in process.env) && name !== "NODE_ENV")
    for (const name of added) process.env[name] = env[name]
    try {
      return await work()
    } finally {
      for (const name of added) delete process.env[name]
    }
  })
  previous = result.catch(() => {})
  return result
}
