import { readFileSync } from "node:fs"
import { decodeText, VitrineError } from "@vitrine/manifest"
import type { BrowserContext } from "playwright-core"

/** Cookies and storage, in Playwright's format. */
export type StorageState = Awaited<ReturnType<BrowserContext["storageState"]>>

const LOOPBACK = /^\.?(localhost|127\.0\.0\.1|\[?::1\]?)$/

/** No message quotes the file, since it holds a session. */
export function readStorageState(file: string): StorageState {
  const fail = (cause: string) =>
    new VitrineError(
      `--storage-state ${file} ${cause}.\n  Save one with \`npx playwright open --save-storage=${file} <your app's address>\`.`,
    )
  let state: Partial<StorageState>
  try {
    state = Object(JSON.parse(decodeText(readFileSync(file)).text))
  } catch (error) {
    throw fail(
      error instanceof SyntaxError
        ? "is not valid JSON"
        : `cannot be read (${(error as NodeJS.ErrnoException).code})`,
    )
  }
  const { cookies = [], origins = [] } = state
  const hasTexts = (item: unknown, ...names: string[]) =>
    names.every((name) => typeof Object(item)[name] === "string")
  const isValid =
    (state.cookies || state.origins) &&
    Array.isArray(cookies) &&
    Array.isArray(origins) &&
    cookies.every((cookie) => hasTexts(cookie, "name", "value", "domain")) &&
    origins.every(
      (each) =>
        URL.canParse(Object(each).origin) &&
        Array.isArray(each.localStorage) &&
        each.localStorage.every((item) => hasTexts(item, "name", "value")),
    )
  if (!isValid) throw fail("is not a storage state, which has lists of `cookies` and `origins`")
  return { cookies: cookies.map((cookie) => ({ ...cookie, path: cookie.path ?? "/" })), origins }
}

/**
 * A state that was saved on this machine also applies to a server with another port or loopback name. `from` is
 * the origin to which that server passes its requests.
 */
export function movedTo(origin: string, { cookies, origins }: StorageState, from = origin): StorageState {
  const { hostname } = new URL(origin)
  if (!LOOPBACK.test(hostname)) return { cookies, origins }
  const isMoved = (domain: string) =>
    LOOPBACK.test(domain) || `.${new URL(from).hostname}`.endsWith(domain.replace(/^\.?/, "."))
  const local =
    origins.find((each) => each.origin === from) ??
    origins.find((each) => LOOPBACK.test(new URL(each.origin).hostname))
  return {
    cookies: cookies.map((cookie) => (isMoved(cookie.domain) ? { ...cookie, domain: hostname } : cookie)),
    origins: origins.map((each) => (each === local ? { ...each, origin } : each)),
  }
}

/** The values that could be a session's. A preference, such as a time zone, is also in the app's data. */
export function secretsIn({ cookies, origins }: StorageState): string[] {
  const isNamedSo = ({ name }: { name: string }) =>
    /token|sess|sid|auth|jwt|secret|key|srf|login|remember/i.test(name)
  const ofSession = cookies.filter(
    (cookie) => cookie.httpOnly || isNamedSo(cookie) || /[\w+=]{20}/.test(cookie.value),
  )
  return (
    [...ofSession, ...origins.flatMap(({ localStorage }) => localStorage).filter(isNamedSo)]
      .flatMap(({ value }) => [value, decoded(value)])
      // A signed cookie is a token, a dot and a signature. Storage may hold JSON.
      .flatMap((value) => [
        value,
        ...(value.match(/[\w+/=-]{20,}/g) ?? []).filter((part) => !/^[\da-f-]{36}$/.test(part)),
      ])
      .filter(
        (value) => value.length >= 12 || (value.length >= 6 && /\d/.test(value) && /[a-z]/i.test(value)),
      )
  )
}

function decoded(text: string): string {
  try {
    return decodeURIComponent(text)
  } catch {
    return text
  }
}
