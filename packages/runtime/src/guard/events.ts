import { type Json, PREVIEW_EVENT, type PreviewEvent, type StageMessage } from "@vitrine/manifest"

const MAX_DETAIL = 1000

/** This flag is kept on the window, since the stage, the samples and the guard each bundle a copy of this module. */
const MUTED = Symbol.for("vitrine.muted")

export function post(message: StageMessage): void {
  if (window.parent !== window) window.parent.postMessage(message, window.origin)
}

/** Adds a line to the event log of the page around the frame. */
export function logEvent(name: string, args: unknown[] = []): void {
  if (typeof window !== "undefined" && !Reflect.get(window, MUTED)) logCall("call", name, args)
}

/** Logs a call, even while logging is muted. `note` says what happened to it. */
export function logCall(kind: "call" | "action", name: string, args: unknown[], note?: string): void {
  logLine(name, args.map(describe).join(", "), note)
  dispatch({ kind, name, args: args.map(toJson) })
}

/** Logs a request's method, URL and data. `note` says what happened to it. */
export function logRequest(method: string, url: URL, note: string, data?: unknown): void {
  logLine(method, data === undefined ? addressOf(url) : `${addressOf(url)} ${describe(data)}`, note)
  dispatch({
    kind: "request",
    method,
    url: addressOf(url),
    ...(data !== undefined && { body: toJson(data) }),
  })
}

/** Tests listen for this. */
const dispatch = (detail: PreviewEvent) => dispatchEvent(new CustomEvent(PREVIEW_EVENT, { detail }))

function toJson(value: unknown): Json {
  const text = describe(value ?? null)
  try {
    return JSON.parse(text)
  } catch {
    return typeof value === "function" ? "a function" : text
  }
}

/** The URL, without its origin if that is the app's own. */
export function addressOf(url: URL): string {
  return url.origin === window.origin ? url.pathname + url.search : url.href
}

function logLine(name: string, text: string, note?: string): void {
  const detail = text.length > MAX_DETAIL ? `${text.slice(0, MAX_DETAIL)}…` : text
  post({ vitrine: "event", name, detail, note })
}

/** Mutes `logEvent` during an action that the stage performs itself. */
export function unlogged(action: () => void): void {
  Reflect.set(window, MUTED, true)
  try {
    action()
  } finally {
    Reflect.set(window, MUTED, false)
  }
}

function describe(value: unknown): string {
  try {
    return JSON.stringify(value, (_, item) => plain(item)) ?? String(value)
  } catch {
    // A cycle or a BigInt.
    return String(value)
  }
}

function plain(value: unknown): unknown {
  const event =
    typeof value === "object" && value !== null && "nativeEvent" in value ? value.nativeEvent : value
  if (event instanceof Event) return `${event.type} event`
  if (value instanceof Element) return `<${value.localName}>`
  if (value instanceof File) return value.name
  if (value instanceof Blob) return `${value.size} bytes`
  if (value instanceof FormData || value instanceof URLSearchParams) {
    const field = (name: string, all: unknown[] = value.getAll(name)) => [name, all.length > 1 ? all : all[0]]
    return Object.fromEntries([...value.keys()].map((name) => field(name)))
  }
  return value instanceof Set || value instanceof Map ? [...value] : value
}
