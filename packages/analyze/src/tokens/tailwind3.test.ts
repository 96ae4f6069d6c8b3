import { __unstable__loadDesignSystem } from "tailwindcss"
import { expect, test } from "vitest"
import { named } from "../../../../test/support/analysis.ts"
import { writeFiles } from "../../../../test/support/files.ts"
import { DIRECTIVES } from "../../../../test/support/tailwind3.ts"
import { CONTENT, tailwind3App } from "../../../../test/support/tailwind3-app.ts"
import { readAppTokens } from "../import/index.ts"
import { analyzeCached, findProject } from "../index.ts"

const filesOf = (config, css = "") => ({
  "tailwind.config.js": `module.exports = { ${CONTENT}, ${config} }`,
  "app/globals.css": DIRECTIVES + css,
})
const read = async (files) => readAppTokens(await findProject(tailwind3App(files)))
const tokensOf = (config, css, files) => read({ ...filesOf(config, css), ...files })
const namesOf = ({ tokens }) => tokens.map(({ name }) => name)
const own = ({ tokens }) => namesOf({ tokens: tokens.filter(({ origin }) => origin !== "tailwind") })

async function analyze(root) {
  const { analysis } = await analyzeCached(await findProject(root))
  return { ...analysis, ...analysis.manifest }
}

test("each key has the name that Tailwind 4 gives it, and nothing else is the app's own", async () => {
  const extend = {
    colors: { brand: { DEFAULT: "#111", 500: "#222", onDark: { soft: "#333" } }, gray: { 200: "#444" } },
    spacing: { 4.5: "1.125rem", gutter: "22px" },
    borderRadius: { card: "9px", DEFAULT: "5px" },
    fontFamily: { display: ["Georgia", "serif"] },
    fontWeight: { heavy: "850" },
    fontSize: { hero: "50px" },
    letterSpacing: { caps: "0.2em" },
    lineHeight: { prose: "1.7" },
    boxShadow: { card: "0 1px 2px #0003" },
    dropShadow: { glow: ["0 0 1px red", "0 0 2px blue"] },
    screens: { tablet: "700px", wide: { min: "1700px" } },
    maxWidth: { article: "41rem" },
    transitionTimingFunction: { snap: "ease-in" },
    transitionDuration: { DEFAULT: "90ms", slow: "2s" },
    animation: { turn: "spin 3s" },
    blur: { glass: "7px" },
    aspectRatio: { poster: "2 / 3" },
    textColor: { quiet: "#555" },
    borderColor: { DEFAULT: "#666" },
    height: { bar: "61px" },
    zIndex: { modal: "70" },
  }
  const loadModule = async () => ({ base: "", module: { theme: { extend } } })
  const { theme } = await __unstable__loadDesignSystem(`@config "config";`, { loadModule })
  const css = await tokensOf(`theme: { extend: ${JSON.stringify(extend)} }`)
  const values = own(css).map((name) => [name, named(css.tokens, name).values.default])
  expect(new Map(values)).toEqual(new Map([...theme.entries()].map(([name, { value }]) => [name, value])))
  expect(named(css.tokens, "--color-brand-500")).toMatchObject({
    domain: "colors",
    className: "bg-brand-500",
    configKey: ["colors", "brand", "500"],
  })
  expect(named(css.tokens, "--spacing-4_5").className).toBe("p-4.5")
  expect(named(css.tokens, "--color-red-500")).toMatchObject({
    origin: "tailwind",
    values: { default: "#ef4444" },
  })
  expect(css.theme).toMatchObject({ reader: "tailwind", tailwind3: { config: "tailwind.config.js" } })
  expect(css.diagnostics).toEqual([])
})

test("a TypeScript config with presets and plugins gives each value its origin, line and comment", async () => {
  const css = await read({
    "tailwind.config.ts": `import type { Config } from "tailwindcss"
import colors from "tailwindcss/colors"
import plugin from "tailwindcss/plugin"
import preset from "./theme/preset"
const sea: Record<number, string> = {
  100: "#cde",
}
export default {
  ${CONTENT},
  presets: [preset, require("kit")],
  theme: {
    screens: { desk: "900px", phone: { max: "400px" } },
    extend: {
      colors: {
        sea,
        // old: "#000",
        ink: "#123", // Running text.
        gray: colors.zinc,
      },
      fontSize: { body: ["15px", { lineHeight: "22px", letterSpacing: "0.01em" }] },
      boxShadow: ({ theme }) => ({ edge: \`0 0 0 1px \${theme("colors.ink")}\`, glow: "0 0 4px theme(colors.sea.100)" }),
      keyframes: { wag: { to: { rotate: "3deg" } } },
      animation: { wag: "wag 1s" },
    },
  },
  plugins: [plugin(({ addBase }) => addBase({ ":root": { "--tone": "red" }, ".dark": { "--tone": "blue" } }))],
} satisfies Config`,
    "theme/preset.ts": `export default {\n  theme: { extend: { borderRadius: { card: "9px" } } },\n}`,
    "node_modules/kit/index.js": `module.exports = { presets: [], plugins: [{ handler() {}, config: { theme: { extend: { colors: { kit: "#789" } } } } }] }`,
  })
  const token = (name) => named(css.tokens, name)
  const inConfig = { origin: "app", file: "tailwind.config.ts" }
  expect(token("--color-ink")).toMatchObject({ ...inConfig, line: 17, description: "Running text." })
  expect(token("--color-sea-100")).toMatchObject({ ...inConfig, line: 6 })
  expect(token("--color-gray-500")).toMatchObject({ ...inConfig, line: 18, values: { default: "#71717a" } })
  expect(token("--radius-card")).toMatchObject({ origin: "app", file: "theme/preset.ts", line: 2 })
  expect(token("--color-kit").origin).toBe("package")
  expect(token("--text-body").paired).toEqual({ "line-height": "22px", "letter-spacing": "0.01em" })
  expect(token("--shadow-edge").values.default).toBe("0 0 0 1px #123")
  expect(token("--shadow-glow").values.default).toBe("0 0 4px #cde")
  expect(token("--tone").values).toEqual({ default: "red", dark: "blue" })
  expect(css.theme.keyframes.wag).toBe("@keyframes wag { to { rotate: 3deg; } }")
  expect(namesOf(css).filter((name) => name.startsWith("--breakpoint"))).toEqual(["--breakpoint-desk"])
})

test("a colour function keeps the opacity that it gives a class with no modifier", async () => {
  const ink = `({ opacityVariable, opacityValue }) => "rgb(var(--ink) / " + (opacityVariable ? "var(--ink-alpha, var(" + opacityVariable + "))" : opacityValue) + ")"`
  const { tokens } = await tokensOf(
    `darkMode: "class", theme: { extend: { colors: { ink: ${ink} } } }`,
    "@layer base { :root { --ink: 1 2 3; } .dark { --ink: 255 255 255; --ink-alpha: 0.1; } }",
  )
  expect(named(tokens, "--color-ink").values).toEqual({
    default: "rgb(1 2 3 / 1)",
    dark: "rgb(255 255 255 / 0.1)",
  })
})

test.each([
  [`"hsl(var(--ink))"`, "0 0% 9%", "hsl(0 0% 9%)"],
  [`"hsl(var(--ink) / <alpha-value>)"`, "0 0% 9%", "hsl(0 0% 9%)"],
  [`"rgba(var(--ink), <alpha-value>)"`, "1, 2, 3", "rgb(1, 2, 3)"],
  [`"oklch(var(--ink)/<alpha-value>)"`, "0.5 0.1 20", "oklch(0.5 0.1 20)"],
  ["({ opacityValue }) => 'rgb(var(--ink) / ' + opacityValue + ')'", "1 2 3", "rgb(1 2 3)"],
  [`"var(--ink)"`, "#123", "#123"],
])("the colour %s resolves through its variable in each mode", async (written, channels, value) => {
  const { tokens, diagnostics } = await tokensOf(
    `darkMode: "class", theme: { extend: { colors: { ink: ${written} } } }`,
    `@layer base { :root { --ink: initial; } .dark { --ink: ${channels}; } :root:not(.dark) { --ink: ${channels}; } }`,
  )
  expect(named(tokens, "--color-ink")).toMatchObject({
    values: { default: value, dark: value },
    aliases: { default: ["--ink"], dark: ["--ink"] },
  })
  expect(diagnostics).toEqual([])
})

test("a variable with the name of a key is that token, a token of its own, or replaces a default", async () => {
  const css = await tokensOf(
    `theme: { extend: { colors: { ink: "rgb(var(--color-ink) / <alpha-value>)" }, boxShadow: { card: "0 0 1px red" },
      borderRadius: { lg: "var(--radius)" }, fontFamily: { sans: ["var(--font-sans)", "serif"] } } }`,
    ":root { --color-ink: 1 2 3; --shadow-card: 0 0 9px blue; --radius: 7px; --page: theme(colors.red.500); }\n.dark { --color-ink: 4 5 6; }",
  )
  const token = (name) => named(css.tokens, name)
  expect(new Set(namesOf(css)).size).toBe(css.tokens.length)
  expect(token("--color-ink")).toMatchObject({
    values: { default: "rgb(1 2 3)", dark: "rgb(4 5 6)" },
    variable: "--color-ink",
    file: "app/globals.css",
  })
  expect(token("--shadow-card").values.default).toBe("0 0 1px red")
  expect(token("--shadow-card-variable")).toMatchObject({ variable: "--shadow-card", themed: false })
  expect(token("--radius")).toMatchObject({ themed: false, values: { default: "7px" } })
  expect(token("--radius-lg").values.default).toBe("7px")
  expect(token("--font-sans").runtime).toBe(true)
  expect(token("--page").values.default).toBe("#ef4444")
  expect(css.diagnostics).toEqual([])
})

const byClass = (name) => ({ marks: [{ on: "html", kind: "class", name }] })
const BY_ATTRIBUTE = { marks: [{ on: "html", kind: "attribute", name: "data-look", value: "night" }] }

test.each([
  ["", { marks: [], prefersDark: true }],
  [`darkMode: "media"`, { marks: [], prefersDark: true }],
  [`darkMode: false`, { marks: [], prefersDark: true }],
  [`darkMode: "class"`, byClass("dark")],
  [`darkMode: ["class"], important: "#app"`, byClass("dark")],
  [`darkMode: "selector"`, byClass("dark")],
  [`darkMode: ["class", ".night"]`, byClass("night")],
  [`darkMode: ["selector", '[data-look="night"]']`, BY_ATTRIBUTE],
  [`darkMode: ["variant", "&:is(.night *)"]`, byClass("night")],
  [
    `darkMode: ["variant", ["@media (prefers-color-scheme: dark) { &:not(.light *) }", "&:is(.dark *)"]]`,
    { ...byClass("dark"), prefersDark: true },
  ],
  [`darkMode: "class", prefix: "tw-"`, byClass("tw-dark")],
])("with { %s }, the mode dark has its switch", async (config, dark) => {
  const files = { "ui/chip.tsx": `export const Chip = () => <i className="dark:flex dark:tw-flex" />` }
  expect((await tokensOf(config, "", files)).theme.switches).toEqual({ default: { marks: [] }, dark })
})

test("an app that uses no dark class and sets no dark variable has one mode", async () => {
  expect((await tokensOf(`darkMode: "class"`)).modes).toEqual(["default"])
})

const OTHER = `export default { content: [], theme: { colors: { only: "#123" } } }`

test.each([
  ["@config", { "app/globals.css": `@config "../other.mjs";\n${DIRECTIVES}` }, "other.mjs"],
  [
    "the PostCSS config",
    { "postcss.config.js": `module.exports = { plugins: { tailwindcss: { config: "./other.mjs" } } }` },
    "other.mjs",
  ],
  [
    "the options in the PostCSS config",
    { ".postcssrc.json": `{ "plugins": [["tailwindcss", { "theme": { "colors": { "only": "#123" } } }]] }` },
    ".postcssrc.json",
  ],
])("%s decides which config is read", async (_, files, config) => {
  const css = await tokensOf("", "", { "other.mjs": OTHER, ...files })
  expect(css.theme.tailwind3).toEqual({ config })
  expect(namesOf(css).filter((name) => name.startsWith("--color"))).toEqual(["--color-only"])
})

test.each([`@import "tailwindcss/base";\n@import "tailwindcss/utilities";`, "@tailwind utilities;"])(
  "%s with no config gives Tailwind's defaults",
  async (css) => {
    const { tokens } = await read({ "app/globals.css": css })
    expect(named(tokens, "--spacing-4")).toMatchObject({ origin: "tailwind", values: { default: "1rem" } })
  },
)

test("a config that throws is reported, and edits to it and its modules are read in the same process", async () => {
  const root = tailwind3App({
    "tailwind.config.mjs": `import { ink } from "./ink.mjs"\nimport paper from "./paper.cjs"\nexport default { theme: { colors: { ink, paper } } }`,
    "ink.mjs": `throw new Error("No ink")`,
    "paper.cjs": `module.exports = "#aaa"`,
    "app/globals.css": `${DIRECTIVES}:root { --gap: 2px; --lost: theme(colors.lost); }`,
  })
  const broken = await analyze(root)
  expect(broken.diagnostics).toMatchObject([
    { code: "tailwind-unavailable", file: "tailwind.config.mjs", message: expect.stringContaining("No ink") },
  ])
  expect(namesOf(broken)).toContain("--gap")
  for (const color of ["#111", "#222222"]) {
    writeFiles(root, {
      "ink.mjs": `export const ink = "${color}"`,
      "paper.cjs": `module.exports = "${color}"`,
    })
    const { tokens, diagnostics } = await analyze(root)
    for (const name of ["--color-ink", "--color-paper"])
      expect(named(tokens, name).values.default).toBe(color)
    expect(diagnostics).toMatchObject([{ code: "tailwind-error", file: "app/globals.css", line: 4 }])
  }
})

const THEME = `theme: { extend: {
  colors: { brand: "#123456", page: "hsl(var(--page))", idle: "hsl(var(--idle))", line: "#654321", edge: "#abcdef" },
  spacing: { 18: "4.5rem" }, height: { 18: "70px" }, borderRadius: { card: "9px" }, screens: { desk: "900px" },
} }`

test.each([
  ["", (classes) => classes.replaceAll("~", "")],
  ["tw-", (classes) => classes.replaceAll("~", "tw-")],
])("with the prefix '%s', a component has the tokens of its classes and rules", async (prefix, prefixed) => {
  const { components, tokens, health } = await analyze(
    tailwind3App({
      ...filesOf(
        `prefix: "${prefix}", ${THEME}`,
        prefixed(`:root { --page: 0 0% 99%; --idle: 0 0% 50%; }
          @layer components { .panel { @apply ~rounded-card; outline-color: theme("colors.line / 50%"); } }`),
      ),
      "ui/chip.tsx": prefixed(
        `export const Chip = () => <i className="hover:!~bg-brand/50 ~text-page ~h-18 -~mt-0.5 ~leading-4 max-desk:~w-1/2 md:panel" />`,
      ),
    }),
  )
  expect(named(components, "Chip").usage.tokens.toSorted()).toEqual(
    `--breakpoint-desk --breakpoint-md --color-brand --color-line --color-page --height-18 --leading-4 --radius-card --spacing-0_5`.split(
      " ",
    ),
  )
  expect(named(tokens, "--color-brand").className).toBe(`${prefix}bg-brand`)
  expect(named(tokens, "--breakpoint-desk").className).toBe("desk:")
  expect(["--spacing-0_5", "--spacing-4"].map((name) => named(tokens, name).used)).toEqual([true, false])
  const unused = health.findings.filter(({ rule }) => rule === "unused-token").map(({ subject }) => subject)
  expect(unused.sort()).toEqual(["--color-edge", "--color-idle", "--spacing-18"])
})

test("the audit suggests only what Tailwind 3 can compile", async () => {
  const { health } = await analyze(
    tailwind3App({
      ...filesOf(
        THEME,
        ":root { --page: 0 0% 99%; --idle: 0 0% 50%; }\n.a { color: #123456; fill: var(--color-brand); }",
      ),
      "ui/chip.tsx": `export const Chip = () => (
        <i className="bg-[#123456] text-[#1234565e] p-[10px] h-[72px] w-[72px] bg-brnad" style={{ color: "#123456" }} />)`,
    }),
  )
  const found = health.findings.filter(({ severity }) => severity !== "info")
  expect(
    Object.fromEntries(
      found.map((each) => [`${each.file} ${each.subject}`, [each.suggestion?.replacement, !!each.fix]]),
    ),
  ).toEqual({
    "app/globals.css color: #123456": [`theme("colors.brand")`, true],
    "app/globals.css --color-brand": [undefined, false],
    "ui/chip.tsx bg-[#123456]": ["bg-brand", true],
    "ui/chip.tsx text-[#1234565e]": ["text-brand/[0.37]", false],
    "ui/chip.tsx p-[10px]": ["p-2.5", true],
    "ui/chip.tsx w-[72px]": ["w-18", true],
    "ui/chip.tsx bg-brnad": ["bg-brand", false],
    "ui/chip.tsx color: #123456": ["text-brand", false],
  })
})
