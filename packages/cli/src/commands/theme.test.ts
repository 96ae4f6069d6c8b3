import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { readFiles, writeFiles } from "../../../../test/support/files.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { LITERAL_CSS, THEME_APPS } from "../../../../test/support/theme-apps.ts"
import { readAppTokens } from "../../../analyze/src/import/index.ts"
import { valueSyntax } from "../../../analyze/src/import/value-syntax.ts"
import { findProject } from "../../../analyze/src/index.ts"
import { decodeView } from "../../../manifest/src/index.ts"
import { parseColor, toHex } from "../../../tokens/src/color.ts"
import { resolveOverrides, tokenTable } from "../../../tokens/src/overrides/index.ts"
import { canvasOf, colorPairs } from "../../../tokens/src/pairs.ts"

const NAVY = "#14284b"
const theme = (root, ...flags) => vitrine(root, "theme", "--json", "--brand", NAVY, ...flags)
const tokensOf = async (root) => readAppTokens(await findProject(root))
const cssOf = (root) => readFileSync(join(root, "app/globals.css"), "utf8")
const sourceOf = (root) => Object.entries(readFiles(root)).filter(([path]) => !path.startsWith(".vitrine"))

/** Colours are in hex, since Tailwind respells some. */
const plain = (value) =>
  parseColor(value) && !value.includes("light-dark") ? toHex(parseColor(value)) : value
const valuesIn = ({ tokens }, mode) =>
  Object.fromEntries(tokens.map(({ name, values }) => [name, plain(values[mode])]))
function shownBy(link, css, mode) {
  const overrides = resolveOverrides(tokenTable(css), decodeView(new URL(link).searchParams).try, valueSyntax)
  return Object.fromEntries(css.tokens.map(({ name }) => [name, plain(overrides.valueIn(name, mode))]))
}

test.each(["aliases", "ramps", "plain"])(
  "with %s, --write gives each mode what the link showed, and a second run changes nothing",
  async (name) => {
    const root = THEME_APPS[name]()
    const [before, files] = [await tokensOf(root), sourceOf(root)]
    const flags = ["--neutral", "teal", "--radius", "3px", "--contrast", "AAA"]
    const { link, pairs, written } = theme(root, ...flags).json
    expect([written, sourceOf(root)]).toEqual([[], files])
    expect(pairs.filter(({ ratio }) => ratio < 7)).toEqual([])
    expect(link).toMatch(/^http:\/\/localhost:3000\/-docs\/theme\?.{100,2000}$/)

    expect(theme(root, ...flags, "--write").status).toBe(0)
    const after = await tokensOf(root)
    expect(after.modes).toEqual(before.modes)
    for (const mode of after.modes) expect(valuesIn(after, mode), mode).toEqual(shownBy(link, before, mode))
    expect(theme(root, ...flags, "--write").json).toMatchObject({ tried: [], written: [] })
  },
)

const PRESET = (selector, dark) =>
  `${LITERAL_CSS}${selector} { --primary: red; --ring: red; }\n${dark} { --primary: pink; --ring: pink; }\n`

test.each([
  ["aliases", undefined, ['[data-theme="acme"]', '[data-theme="acme"].dark']],
  ["literals", LITERAL_CSS, [":root.acme", ":root.acme.dark"]],
  ["literals", PRESET("html.theme-rose", ".dark.theme-rose"), ["html.theme-acme", ".dark.theme-acme"]],
])(
  "with %s, --name adds a mode in the app's convention, and leaves the others",
  async (name, css, selectors) => {
    const root = THEME_APPS[name](css && { "app/globals.css": css })
    const [before, text] = [await tokensOf(root), cssOf(root)]
    const { link } = theme(root, "--name", "acme").json
    expect(theme(root, "--name", "acme", "--write").json.link).toMatch(/theme\?_mode=acme$/)
    expect(cssOf(root).startsWith(text)).toBe(true)
    expect(
      cssOf(root)
        .slice(text.length)
        .match(/^\S.*(?= \{)/gm),
    ).toEqual(selectors)

    const after = await tokensOf(root)
    expect(after.modes).toEqual([...before.modes, "acme", "acme+dark"])
    for (const mode of before.modes) expect(valuesIn(after, mode), mode).toEqual(valuesIn(before, mode))
    expect(valuesIn(after, "acme")).toEqual({ ...shownBy(link, before, "default"), "--color-primary": NAVY })
    expect(valuesIn(after, "acme+dark")).toEqual(shownBy(link, before, "dark"))
    expect(theme(root, "--name", "acme").json.tried).toEqual([])
  },
)

test.each([
  ["@custom-variant dark (&:is(.dark *));", "\n.dark {\n  color-scheme: dark;"],
  ["", "\n@media (prefers-color-scheme: dark) {\n  :root {\n    color-scheme: dark;"],
])("--name dark gives an app a dark mode, which %j turns on", async (variant, rule) => {
  const light = LITERAL_CSS.slice(0, LITERAL_CSS.indexOf(".dark {")).replace(/@custom-variant.*/, variant)
  const root = THEME_APPS.literals({ "app/globals.css": light })
  expect(theme(root, "--name", "dark", "--write").status).toBe(0)
  expect(cssOf(root).startsWith(light + rule)).toBe(true)
  const { modes, tokens } = await tokensOf(root)
  expect(modes).toEqual(["default", "dark"])
  expect(canvasOf(tokens, "dark").page.g).toBeLessThan(0.1)
  expect(colorPairs(tokens, ["dark"]).filter(({ ratios }) => ratios.dark < 4.5)).toEqual([])
  expect(theme(root, "--name", "dark").json.tried).toEqual([])
})

test("with Tailwind 3, nothing is written until the printed edit is in the config", async () => {
  const root = THEME_APPS.tailwind3({ "ui/chart.tsx": 'export const options = { colors: ["#5A57E3"] }' })
  const files = sourceOf(root)
  const first = theme(root, "--write")
  expect([first.status, sourceOf(root)]).toEqual([1, files])
  expect(first.json.copies).toEqual(["ui/chart.tsx"])
  const [edit] = /^theme: \{.*^\},/ms.exec(first.stderr)
  const old = readFileSync(join(root, "tailwind.config.js"), "utf8")
  const config = `const old = require("./old.js")\nmodule.exports = { content: old.content, presets: [old], ${edit} }`
  writeFiles(root, { "old.js": old, "tailwind.config.js": config })
  expect(theme(root, "--write").json.written).toEqual(["app/globals.css"])
  expect(cssOf(root)).toContain("--primary: 218.18 57.89% 18.63%;")
})

test.each([
  [() => THEME_APPS.literals(), ["--accent", "blurple"], 'The accent colour "blurple" cannot be read.'],
  [() => THEME_APPS.literals(), ["--name", 'a"] b'], "A mode cannot be named"],
  [
    () => tempApp({ "app/page.tsx": 'export default () => <p className="bg-blue-600" />' }),
    [],
    "no token to theme",
  ],
  [
    () => THEME_APPS.ramps({ "app/page.tsx": "export default () => null" }),
    ["--name", "dark"],
    "needs tokens for the page",
  ],
])("a theme that cannot be made is an error, and nothing is written: %#", (make, flags, message) => {
  const root = make()
  const files = sourceOf(root)
  const { status, stderr } = theme(root, ...flags, "--write")
  expect([status, sourceOf(root)]).toEqual([2, files])
  expect(stderr).toContain(message)
})
