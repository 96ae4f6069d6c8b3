import { printConfigEdits } from "@vitrine/tokens/config-edits"
import { FORMATS } from "@vitrine/tokens/files/export-formats"
import { expect, test } from "vitest"
import { setOf } from "../../../../test/support/import-tokens.ts"
import { DIRECTIVES } from "../../../../test/support/tailwind3.ts"
import { tailwind3App } from "../../../../test/support/tailwind3-app.ts"
import { readSets } from "../../../tokens/src/dtcg/read/read-sets.ts"
import { findProject } from "../index.ts"
import { planImport, planOverrides, readAppTokens } from "./index.ts"

const FILES = {
  "tailwind.config.js": `module.exports = { darkMode: "class", theme: { extend: {
  colors: {
    primary: "hsl(var(--primary) / <alpha-value>)",
    ink: "rgb(var(--color-ink) / <alpha-value>)",
    brand: { 500: "#123456" },
  },
  borderRadius: { md: "calc(var(--radius) - 2px)" },
  fontSize: { body: ["1rem", "1.5rem"] },
} } }`,
  "app/globals.css": `${DIRECTIVES}@layer base {
  :root { --primary: 0 0% 9%; --color-ink: 1 2 3; --radius: 0.5rem; }
  .dark { --primary: 0 0% 98%; --color-ink: 4 5 6; }
}`,
}

const read = async () => readAppTokens(await findProject(tailwind3App(FILES)))
const color = ($value) => ({ $type: "color", $value })
const length = ($value) => ({ $type: "dimension", $value })
const written = ({ edits }) => Object.fromEntries(edits.map(({ property, value }) => [property, value]))
const printed = ({ entries }) => printConfigEdits(entries.flatMap(({ configEdit }) => configEdit ?? []))

test("variables are edited in their own notation, and the config's values are printed as one edit", async () => {
  const tree = {
    color: {
      primary: color("{color.brand-600}"),
      ink: color("#0000ff"),
      brand: color("#00ff00"),
      "brand-500": color("#654321"),
      "brand-600": color("#ff0000"),
    },
    text: { body: length("18px") },
    radius: { card: length("9px"), md: length("3px") },
  }
  const plan = planImport(await read(), readSets([setOf(tree)]), "default")
  expect(written(plan)).toEqual({ "--primary": "0 100% 50%", "--color-ink": "0 0 255" })
  expect(printed(plan)).toBe(`theme: {
  extend: {
    colors: {
      brand: {
        DEFAULT: "#00ff00",
        500: "#654321",
        600: "#ff0000",
      },
    },
    fontSize: {
      body: ["1.125rem",{"lineHeight":"1.5rem"}],
    },
    borderRadius: {
      card: "9px",
    },
  },
},`)
  const entry = (name) => plan.entries.find((each) => each.name === name)
  expect(entry("--color-brand-500")).toMatchObject({
    status: "conflict",
    file: "tailwind.config.js",
    line: 5,
  })
  expect(entry("--radius-md").reason).toContain("Change --radius")
})

test("another mode edits its own rule, and cannot change a value of the config", async () => {
  const tree = { color: { primary: color("#ff0000"), ink: color("#0000ff"), "brand-500": color("#654321") } }
  const plan = planImport(await read(), readSets([setOf(tree)]), "dark")
  expect(plan.edits).toMatchObject([
    { property: "--primary", line: 6 },
    { property: "--color-ink", line: 6 },
  ])
  expect(plan.entries.at(-1).reason).toContain("cannot differ by mode")
})

test("a tried value never refers to a variable that Tailwind 3 lacks", async () => {
  const tried = ["dark/--color-ink:var(--color-brand-500)", "--color-red-500:var(--color-brand-500)"]
  const plan = planOverrides(await read(), [...tried, "--text-body--line-height:2"])
  expect(written(plan)).toEqual({ "--color-ink": "18 52 86" })
  expect(plan.entries.flatMap(({ configEdit }) => configEdit ?? [])).toEqual([
    { key: ["colors", "red", "500"], value: "#123456" },
    { key: ["fontSize", "body"], value: ["1rem", { lineHeight: "2" }] },
  ])
})

test.each(["dtcg", "figma"])("the %s export of each mode imports with no change", async (format) => {
  const css = await read()
  for (const mode of css.modes) {
    const { text } = FORMATS[format].print({ ...css, name: "app" }, mode)
    const { entries } = planImport(css, readSets([setOf(JSON.parse(text))]), mode)
    expect(entries.map(({ name }) => name)).toEqual(
      expect.arrayContaining(["--color-ink", "--color-brand-500"]),
    )
    expect(entries.filter(({ status }) => status !== "unchanged")).toEqual([])
  }
})
