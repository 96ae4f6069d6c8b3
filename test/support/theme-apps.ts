// Small apps whose colours are organised in each of the usual ways.
import { readFileSync } from "node:fs"
import { DIRECTIVES } from "./tailwind3.ts"
import { CONTENT, tailwind3App } from "./tailwind3-app.ts"
import { tempApp } from "./temp-app.ts"

const page = (...classes) =>
  `export default () => <>${classes.map((each) => `<p className="${each}" />`).join("")}</>`
const declared = (values) =>
  Object.entries(values)
    .map(([name, value]) => `  --${name}: ${value};`)
    .join("\n")
const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900]
const ramp = (colors) => Object.fromEntries(colors.split(" ").map((color, at) => [STEPS[at], `#${color}`]))
const named = (name, steps) =>
  Object.fromEntries(Object.entries(steps).map(([step, color]) => [`color-${name}-${step}`, color]))

const IRIS = ramp("f0f2fe dfe3fd c3cafb a0a9f7 7c82f0 5a57e3 4a42c9 3d35a4 322d7e 242256")
const MIST = ramp("f8f9fb eff1f5 e1e4eb c9ced9 979fb0 687184 4b5364 363d4b 232834 141821")
const MOSS = ramp("effbf2 d6f5df aee9c1 79d69c 41bb73 1f9d57 157e45 136439 124f2f 0d3a23")

/** Each is its light value, and its dark one. */
const LITERALS = {
  background: ["1 0 0", "0.15 0 0"],
  foreground: ["0.15 0 0", "0.98 0 0"],
  card: ["1 0 0", "0.21 0 0"],
  "card-foreground": ["0.15 0 0", "0.98 0 0"],
  primary: ["0.5 0.15 250", "0.75 0.12 250"],
  "primary-foreground": ["0.98 0 0", "0.2 0 0"],
  "primary-hover": ["0.44 0.13 250", "0.81 0.09 250"],
  muted: ["0.96 0 0", "0.27 0 0"],
  "muted-foreground": ["0.57 0 0", "0.7 0 0"],
  accent: ["0.96 0 0", "0.27 0 0"],
  "accent-foreground": ["0.2 0 0", "0.98 0 0"],
  destructive: ["0.63 0.22 26", "0.7 0.18 22"],
  "destructive-foreground": ["0.98 0 0", "0.98 0 0"],
  border: ["0.92 0 0", "1 0 0 / 10%"],
  ring: ["0.7 0 0", "0.55 0 0"],
  "chart-1": ["0.65 0.2 41", "0.5 0.22 264"],
  "chart-2": ["0.6 0.1 185", "0.7 0.15 162"],
  "chart-3": ["0.4 0 0", "0.77 0.16 70"],
  "chart-4": ["0.83 0.17 84", "0.63 0.25 304"],
  mascot: ["0.7 0.15 330", "0.7 0.15 330"],
}
const literalsIn = (at) =>
  declared(Object.fromEntries(Object.entries(LITERALS).map(([name, own]) => [name, `oklch(${own[at]})`])))

export const LITERAL_CSS = `@import "tailwindcss";
@custom-variant dark (&:is(.dark *));
@theme inline {
${declared(Object.fromEntries(Object.keys(LITERALS).map((name) => [`color-${name}`, `var(--${name})`])))}
  --radius-md: calc(var(--radius) - 2px);
}
:root {
  --radius: 0.625rem;
${literalsIn(0)}
}
.dark {
${literalsIn(1)}
}
`

const ofExample = (name) => readFileSync(new URL(`../../example/app/${name}`, import.meta.url), "utf8")
const RAMP_PAGE = page(
  "bg-brand-500 text-white hover:bg-brand-600 rounded-lg",
  "bg-brand-500 text-white rounded-lg",
  "text-brand-500 dark:text-brand-400 rounded-sm",
  "bg-gray-50 text-gray-700 dark:bg-gray-900 dark:text-gray-300",
)

export const THEME_APPS = {
  /** Ramps, names that are aliases of their steps, and a second brand. */
  aliases: (files) =>
    tempApp({
      "app/globals.css": ofExample("globals.css"),
      ...Object.fromEntries(
        ["palette", "semantic", "components", "scales"].map((name) => [
          `app/styles/${name}.css`,
          ofExample(`styles/${name}.css`),
        ]),
      ),
      ...files,
    }),
  /** Names that hold colours, for each mode. */
  literals: (files) =>
    tempApp({ "app/globals.css": LITERAL_CSS, "app/page.tsx": page("text-primary"), ...files }),
  /** Only ramps, whose steps the classes name. */
  ramps: (files) =>
    tempApp({
      "app/globals.css": `@import "tailwindcss";
@custom-variant dark (&:is(.dark *));
@theme {
${declared({ ...named("brand", IRIS), ...named("gray", MIST), ...named("success", MOSS) })}
  --shadow-focus: 0 0 0 4px rgba(90, 87, 227, 0.12);
}
`,
      "app/page.tsx": RAMP_PAGE,
      ...files,
    }),
  /** Tailwind 3, with channels in variables and a ramp in the config. */
  tailwind3: (files) =>
    tailwind3App({
      "tailwind.config.js": `module.exports = { ${CONTENT}, darkMode: "class", theme: { extend: { colors: {
        brand: ${JSON.stringify(IRIS)},
        background: "hsl(var(--background))", foreground: "hsl(var(--foreground))",
        primary: { DEFAULT: "hsl(var(--primary) / <alpha-value>)", foreground: "hsl(var(--primary-foreground))" },
      } } } }`,
      "app/globals.css": `${DIRECTIVES}@layer base {
  :root { --background: 0 0% 100%; --foreground: 222 40% 8%; --primary: 222 47% 20%; --primary-foreground: 210 40% 98%; }
  .dark { --background: 222 40% 8%; --foreground: 210 40% 98%; --primary: 210 40% 90%; --primary-foreground: 222 47% 11%; }
}
`,
      "app/page.tsx": RAMP_PAGE,
      ...files,
    }),
  /** No Tailwind, both schemes in one declaration, and a formula. */
  plain: (files) =>
    tempApp({
      "app/globals.css": `:root {
  color-scheme: light dark;
  --bg: light-dark(#fff, #121212);
  --text: light-dark(#222, #eee);
  --text-muted: light-dark(#888, #777);
  --accent: light-dark(rgb(0, 90, 200), rgb(120, 170, 255));
  --accent-hover: color-mix(in oklab, var(--accent), black 12%);
  --accent-soft: rgba(0, 90, 200, 0.1);
  --on-accent: #fff;
  --link: hsl(213 100% 39%);
}
`,
      ...files,
    }),
}
