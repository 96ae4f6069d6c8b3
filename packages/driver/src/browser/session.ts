import { setImmediate as nextTurn } from "node:timers/promises"
import type { RecordedResponse } from "@vitrine/manifest"
import { pin, pinOptions, VIEWPORT } from "@vitrine/runtime/compare/for-driver"
import type { Browser, BrowserContext } from "playwright-core"
import { hideSecretInError, sendSecretTo } from "./bypass.ts"
import { launchChromium, requireChromium } from "./chromium.ts"
import { type Defer, withCleanup } from "./cleanup.ts"
import type { SignIn } from "./sign-in.ts"
import type { StorageState } from "./storage-state.ts"

/** The first request compiles the app's root layout, which takes minutes on a slow machine. */
export const TIME_LIMIT_MS = 180_000

export interface SessionOptions {
  /** The running apps that the user has named. Only their origins get the bypass secret. */
  urls: (string | undefined)[]
  /** Pins the clock, random numbers, timers and rasterizing, so that two loads of a page give the same pixels. */
  pinned?: boolean
  /** No pixel of its pages is read, so they are painted at half the scale, which saves CPU. */
  isUnseen?: boolean
  /** From `signInFor`. Every site of the session is signed in with it. */
  signIn?: SignIn
}

export interface ContextOptions {
  storageState?: StorageState
  /** As the runtime's `GuardOptions`. */
  guard: {
    allowRequests: string[]
    isAppPage?: boolean
    isRecording?: boolean
    responses?: RecordedResponse[]
  }
  /** In a pinned session, the time that the clock shows. */
  now?: number
}

/** One browser, and the servers and folders that must go when it closes. */
export interface Session {
  /** It starts once the work first waits, as it does for its server. */
  browser: Promise<Browser>
  defer: Defer
  /** Aborts when the cleanup starts, as it does on Ctrl-C. */
  ending: AbortSignal
  /** A context with its own cookies, whose pages cannot change the app's data. */
  newContext(options: ContextOptions): Promise<BrowserContext>
  signIn?: SignIn
}

/** With these, a page has the same pixels whether it was painted at once or piece by piece, and a GIF does not play. */
const PINNED_FLAGS = [
  "--disable-partial-raster",
  "--disable-checker-imaging",
  "--disable-lcd-text",
  "--disable-gpu",
  "--blink-settings=imageAnimationPolicy=2",
]

const UNSEEN_FLAGS = ["--disable-gpu", "--force-device-scale-factor=0.5"]

/** Cleans up when `work` returns, throws or is interrupted. An error that it throws loses the bypass secret. */
export function withSession<Result>(
  { urls, pinned, isUnseen, signIn }: SessionOptions,
  work: (session: Session) => Promise<Result>,
): Promise<Result> {
  return withCleanup(async (defer, ending) => {
    requireChromium()
    const launched = nextTurn().then(() =>
      launchChromium({
        args: pinned ? PINNED_FLAGS : isUnseen ? UNSEEN_FLAGS : [],
        handleSIGINT: false,
        handleSIGTERM: false,
        handleSIGHUP: false,
      }),
    )
    const browser = launched.then(async (each) => {
      await sendSecretTo(each, urls)
      return each
    })
    // The work reports a failed start, when it needs the browser.
    const settled = browser.catch(() => launched.catch(() => undefined))
    defer(async () => (await settled)?.close())

    async function newContext({ storageState, guard, now }: ContextOptions) {
      const context = await (await browser).newContext({
        storageState,
        viewport: VIEWPORT,
        reducedMotion: pinned ? "reduce" : undefined,
      })
      context.setDefaultTimeout(TIME_LIMIT_MS)
      await context.addInitScript(await guardScript(guard))
      if (pinned) await context.addInitScript(pin, pinOptions(now))
      return context
    }
    return work({ browser, defer, ending, newContext, signIn })
  }).catch(hideSecretInError)
}

/** A root layout may run code before it renders its children, and so before a preview's own guard starts. */
async function guardScript(options: ContextOptions["guard"]): Promise<string> {
  const { guardCode } = await import(new URL("ui/guard/inject.js", import.meta.url).href)
  return `if (window === top) ${guardCode(options)}`
}
