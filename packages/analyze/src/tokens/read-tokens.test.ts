import { mkdirSync, realpathSync, symlinkSync, unlinkSync } from "node:fs"
import { dirname, join } from "node:path"
import { expect, test } from "vitest"
import { analyzeFiles, named, tokensOf } from "../../../../test/support/analysis.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { readAppTokens } from "../import/index.ts"
import { findProject } from "../index.ts"

const valuesOf = ({ tokens }, name) => named(tokens, name).values

test("a dark override reaches a token through its alias, with its location and description", async () => {
  const { tokens } = await tokensOf(`@theme inline {
  --color-page: var(--page); /* Behind everything. */
}
:root { --page: white; }
.dark { --page: black; }`)
  expect(named(tokens, "--color-page")).toMatchObject({
    domain: "colors",
    origin: "app",
    values: { default: "white", dark: "black" },
    aliases: { dark: ["--page"] },
    className: "bg-page",
    description: "Behind everything.",
    file: "app/globals.css",
    line: 3,
  })
  expect(named(tokens, "--color-red-500").origin).toBe("tailwind")
})

test.each([
  ['[data-theme="dark"] { --ink: white; }'],
  ["@media (prefers-color-scheme: dark) { :root { --ink: white; } }"],
  ["@custom-variant dark (&:where(.night, .night *));\n.night { --ink: white; }"],
  ["@custom-variant dark (&:where(.dark, .dark *));\n:root { @variant dark { --ink: white; } }"],
])("%s is the mode dark", async (css) => {
  expect(valuesOf(await tokensOf(`:root { --ink: black; }\n${css}`), "--ink")).toEqual({
    default: "black",
    dark: "white",
  })
})

test("a preset is a mode, alone and with dark, and a component's rule is not", async () => {
  const read = await tokensOf(`
    :root { --a: red; } .dark { --a: maroon; }
    [data-theme="ocean"] { --a: blue; } .dark[data-theme="ocean"] { --a: navy; }
    .card { --a: green; --inner: 1px; padding: 0; }
    /* --commented: red; */ @keyframes k { to { --animated: 1; } }`)
  expect(valuesOf(read, "--a")).toEqual({
    default: "red",
    dark: "maroon",
    ocean: "blue",
    "ocean+dark": "navy",
  })
  expect(read.tokens.filter(({ origin }) => origin === "app").map(({ name }) => name)).toEqual(["--a"])
})

test("the last block wins, a reset removes defaults, and a prefix shows in classes", async () => {
  const { tokens } = await tokensOf("", {
    "app/globals.css": `@import "tailwindcss" prefix(tw);\n@theme { --color-*: initial; --color-ink: red; }\n@theme static { --color-ink: blue; }`,
  })
  expect(tokens.filter(({ domain }) => domain === "colors")).toMatchObject([
    { name: "--color-ink", className: "tw:bg-ink", values: { default: "blue" } },
  ])
})

test("imports are followed into packages, and plugins and configs add their values", async () => {
  const { tokens } = await tokensOf(
    `@import "./more.css" layer(base);\n@import "brand-kit";\n@config "../tailwind.config.js";`,
    {
      "app/more.css": ":root { --gap-wide: calc(2 * var(--missing, 4px)); }",
      "node_modules/brand-kit/package.json":
        '{ "name": "brand-kit", "exports": { ".": { "style": "./theme.css" } } }',
      "node_modules/brand-kit/theme.css": "@theme { --radius-brand: 3px; }",
      "tailwind.config.js": 'module.exports = { theme: { extend: { colors: { legacy: "#123456" } } } }',
    },
  )
  expect(named(tokens, "--gap-wide").values.default).toBe("calc(2 * 4px)")
  expect(named(tokens, "--radius-brand").origin).toBe("package")
  expect(named(tokens, "--color-legacy").values.default).toBe("#123456")
})

test("each token is in the right domain, and a line height is paired with its size", async () => {
  const { tokens, diagnostics } = await tokensOf(`@theme {
    --text-hero: 3rem; --text-hero--line-height: 1.1; --text-color-soft: gray; --text-shadow-lift: 0 1px black;
    --font-weight-heavy: 850; --font-sans: var(--font-sans); }`)
  const domains = ["--text-hero", "--text-color-soft", "--text-shadow-lift", "--font-weight-heavy"].map(
    (name) => named(tokens, name).domain,
  )
  expect(domains).toEqual(["typography", "colors", "shadows", "font-weight"])
  expect(named(tokens, "--text-hero").paired).toEqual({ "line-height": "1.1" })
  expect(named(tokens, "--font-sans").runtime).toBe(true)
  expect(diagnostics).toEqual([])
})

test("a cycle, a dangling variable and an overlong chain are reported, and the other tokens are still read", async () => {
  const chain = Array.from({ length: 150 }, (_, at) => `--link-${at}: var(--link-${at + 1});`).join("")
  const read = await tokensOf(
    `:root {\n--a: var(--b); --b: var(--a);\n--link: var(--brand-blue);\n--brand-blues: blue;\n${chain} --link-150: red; }`,
  )
  expect(read.diagnostics).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ code: "variable-cycle", file: "app/globals.css", line: 3 }),
      expect.objectContaining({
        code: "dangling-variable",
        line: 4,
        message: expect.stringContaining("Did you mean --brand-blues?"),
      }),
      expect.objectContaining({ code: "alias-too-deep" }),
    ]),
  )
  expect(valuesOf(read, "--brand-blues")).toEqual({ default: "blue" })
})

test("a widget's stylesheet neither breaks the theme nor adds a mode", async () => {
  const { theme, modes, diagnostics } = await analyzeFiles({
    "app/layout.tsx": `import "./globals.css"\nimport "widget/widget.css"\nexport default () => <html lang="en" />`,
    "node_modules/widget/widget.css":
      ":root { --w-a: red; --w-b: red; }\n.Widget { --w-a: blue; --w-b: blue; }\n.Hit { color: theme(colors.gray.100); }",
  })
  expect({ reader: theme.reader, modes, diagnostics }).toEqual({
    reader: "tailwind",
    modes: ["default"],
    diagnostics: [],
  })
})

test("the defaults and the spacing steps that the source uses are marked", async () => {
  const { tokens, theme } = await tokensOf("", {
    "app/page.tsx": `export default () => <p className="p-4 -mt-1.5 z-10 md:text-red-500" />`,
  })
  expect(tokens.filter(({ used }) => used).map(({ name }) => name)).toEqual([
    "--color-red-500",
    "--spacing",
    "--breakpoint-md",
  ])
  expect(theme.spacingSteps).toEqual([1.5, 4])
})

test("with CSS for a Tailwind 3 that is not installed, plain variables are read and a note says what is not", async () => {
  const read = await tokensOf("", { "app/globals.css": "@tailwind base;\n:root { --primary: 222 47% 11%; }" })
  expect(read.theme.note).toContain("Tailwind 3")
  expect(named(read.tokens, "--primary").domain).toBe("colors")
})

test("UTF-16 with CRLF reads the same as UTF-8", async () => {
  const css = `@import "tailwindcss";\n@theme {\n\t--color-ink: red; /* Café */\n}`
  const [clean, saved] = [css, Buffer.from(`\ufeff${css.replaceAll("\n", "\r\n")}`, "utf16le")]
  expect((await tokensOf("", { "app/globals.css": saved })).tokens).toEqual(
    (await tokensOf("", { "app/globals.css": clean })).tokens,
  )
})

test("a colour that a browser would reject is marked broken, and is reported once, at its origin", async () => {
  const { tokens, diagnostics } = await tokensOf(`:root { --paper: 0 0% 98%; --ink: 0 0% 9%; }
.dark { --paper: #111; }
@theme inline {
  --color-paper: hsl(var(--paper));
  --color-sheet: var(--color-paper);
  --color-ink: var(--ink);
  --color-pen: hsl(var(--ink));
}`)
  expect(tokens.filter(({ broken }) => broken)).toMatchObject([
    { name: "--color-paper", invalidIn: ["dark"] },
    { name: "--color-sheet", invalidIn: ["dark"] },
    { name: "--color-ink", invalidIn: ["default", "dark"] },
  ])
  expect(diagnostics).toMatchObject([
    { code: "invalid-color", line: 5, message: expect.stringContaining("hsl(#111) in the mode dark") },
    { code: "invalid-color", line: 7, message: expect.stringContaining("Put the channels in hsl()") },
  ])
})

test.each(["postcss", "turbopack", "webpack"])(
  "Tailwind is found where only @tailwindcss/%s can see it, as under pnpm",
  async (integration) => {
    const root = tempApp({
      "app/globals.css": '@import "tailwindcss";\n@theme { --color-moss: green; }',
      [`node_modules/@tailwindcss/${integration}/index.js`]: "",
    })
    const link = (name, folder) => {
      const path = join(root, folder, name)
      mkdirSync(dirname(path), { recursive: true })
      symlinkSync(realpathSync(join(root, "../node_modules", name)), path, "junction")
    }
    link("tailwindcss", "node_modules")
    for (const name of ["@tailwindcss/node", "@tailwindcss/oxide"])
      link(name, `node_modules/@tailwindcss/${integration}/node_modules`)
    unlinkSync(join(root, "../node_modules"))
    const { tokens } = await readAppTokens(await findProject(root))
    expect(named(tokens, "--color-moss").className).toBe("bg-moss")
  },
)
