import { DIRECTIVES, installTailwind3 } from "./tailwind3.ts"
import { tempApp } from "./temp-app.ts"

export const CONTENT = `content: ["./app/**/*.{ts,tsx}", "./ui/**/*.tsx"]`

/** A minimal app on Tailwind 3, with these files on top. */
export const tailwind3App = (files) => installTailwind3(tempApp({ "app/globals.css": DIRECTIVES, ...files }))
