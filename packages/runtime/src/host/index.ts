// What the modules that are lifted from a root layout import, in the standalone host.
export { InBrowser, Optional, PagesApp, Slot, Wrapped } from "./providers.tsx"
export { PublicFiles } from "./public-files.tsx"

/** The value, or undefined if it needs something that the host lacks. */
export function attempt<Value>(read: () => Value): Value | undefined {
  try {
    return read()
  } catch {
    return undefined
  }
}

/** An import, or undefined if its module throws as it loads, as one with a copy of React 18's JSX runtime does. */
export function load<Value>(name: string, read: () => Value): Value | undefined {
  try {
    return read()
  } catch (error) {
    if (typeof window !== "undefined")
      console.warn(`Vitrine: previews do without ${name}, which failed to load: ${error}`)
    return undefined
  }
}
