import { VitrineError } from "@vitrine/manifest"
import type { Session } from "../browser/session.ts"
import { SIGN_IN_ADVICE } from "../browser/sign-in.ts"
import { findBuiltDocs } from "./find-docs.ts"

/** Recordings replay without the database that a login needs, so with them a failed sign-in is only a warning. */
export async function signInTo(
  session: Session,
  origin: string,
  { url, isRequired }: { url?: string; isRequired?: boolean },
) {
  const browser = await session.browser
  const signIn = (await isBuiltSite(session, url)) ? undefined : session.signIn
  try {
    return {
      storageState: await signIn?.stateFor(browser, origin),
      loginAdvice: signIn?.advice ?? SIGN_IN_ADVICE,
    }
  } catch (error) {
    if (isRequired || !signIn?.isOptional || !(error instanceof VitrineError)) throw error
    console.error(`${error.message}\nGoing on signed out, with the recordings.`)
    return {
      storageState: undefined,
      loginAdvice: "Fix the sign-in, or let the docs through the app's login.",
    }
  }
}

/** A static site has no login, so its host is not sent a password. */
async function isBuiltSite({ signIn, browser }: Session, url: string | undefined): Promise<boolean> {
  if (!signIn || !url) return false
  const context = await (await browser).newContext()
  const docs = await findBuiltDocs(context, new URL(url))
  await context.close()
  return docs !== undefined
}
