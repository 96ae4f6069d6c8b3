// What the modules that are lifted from a root layout import, in the standalone host.
export { InBrowser, Optional, PagesApp, Slot, Wrapped } from "./providers.tsx"

/** The value, or undefined if it needs something that the host lacks. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}
