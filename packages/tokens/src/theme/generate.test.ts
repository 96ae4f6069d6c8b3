import { converter, differenceEuclidean, parse } from "culori"
import fc from "fast-check"
import { describe, expect, test } from "vitest"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { LITERAL_CSS, THEME_APPS } from "../../../../test/support/theme-apps.ts"
import { valueSyntax } from "../../../analyze/src/import/value-syntax.ts"
import { analyzeCached, findProject } from "../../../analyze/src/index.ts"
import { formatOverride, groupBy } from "../../../manifest/src/index.ts"
import { withColorFunction } from "../channels.ts"
import { contrastRatio, parseColor, toHex } from "../color.ts"
import { declarationsOf, resolveOverrides, tokenTable } from "../overrides/index.ts"
import { colorIn, colorPairs } from "../pairs.ts"
import { formatOptions, generateTheme, parseOptions } from "./index.ts"

const read = async (root) => (await analyzeCached(await findProject(root))).analysis.manifest
const manifests = new Map()
async function app(name) {
  if (!manifests.has(name)) manifests.set(name, await read(THEME_APPS[name]()))
  return manifests.get(name)
}

/** The app as it is once these values are written. The command's tests check that against the real files. */
function applied(source, tried) {
  const overrides = resolveOverrides(tokenTable(source), tried.map(formatOverride), valueSyntax)
  expect(overrides.entries.filter(({ refusal }) => refusal)).toEqual([])
  const { modes } = source
  const tokens = source.tokens.map((token) => {
    const row = overrides.tokenOf(token.name)
    if (!modes.some((mode) => overrides.editIn(row, mode) || overrides.changes(token.name, mode)))
      return token
    const declarations = declarationsOf(token, modes).flatMap((declaration) =>
      [...groupBy(declaration.modes, (mode) => overrides.editIn(row, mode)).values()].map((own) => ({
        modes: own,
        value: overrides.writtenIn(row, own[0]),
      })),
    )
    const values = Object.fromEntries(modes.map((mode) => [mode, overrides.valueIn(token.name, mode)]))
    return { ...token, declarations, values }
  })
  return { ...source, tokens }
}

async function themed(name, options, scope) {
  const source = typeof name === "string" ? await app(name) : name
  const theme = generateTheme(source, options, scope)
  const after = applied(source, theme.tried)
  const hex = (token, mode = "default", of = after) =>
    toHex(
      colorIn(
        of.tokens.find((each) => each.name === token),
        mode,
      ),
    )
  return {
    ...theme,
    after,
    hex,
    oklch: (...where) => converter("oklch")(hex(...where)),
    written: (token, mode) => theme.tried.find((each) => each.name === token && each.mode === mode)?.value,
    source,
  }
}

const number = (min, max) => fc.integer({ min: min * 1000, max: max * 1000 }).map((each) => each / 1000)
const oklch = (l, c) =>
  fc.tuple(l, c, fc.integer({ min: 0, max: 359 })).map((all) => `oklch(${all.join(" ")})`)
const color = fc.oneof(
  fc.integer({ min: 0, max: 0xffffff }).map((each) => `#${each.toString(16).padStart(6, "0")}`),
  oklch(number(0.4, 0.85), number(0.05, 0.2)),
  oklch(number(0.88, 1), number(0, 0.08)),
  oklch(number(0, 0.3), number(0, 0.1)),
  oklch(number(0, 1), fc.constant(0)),
  oklch(number(0.3, 0.9), number(0.3, 0.4)),
)
const options = fc.record(
  {
    brand: color,
    accent: color,
    neutral: color,
    danger: color,
    success: color,
    radius: fc.constantFrom("0", "3px", "1rem"),
    contrast: fc.constant("AAA"),
    text: fc.constant("tint"),
    darkChroma: fc.constantFrom("0", "60"),
  },
  { requiredKeys: ["brand"] },
)

const BRAND_TOKENS = {
  aliases: "--color-primary",
  literals: "--color-primary",
  tailwind3: "--color-primary",
  plain: "--accent",
}

describe.each(Object.keys(THEME_APPS))("an app with %s", (name) => {
  test("any brand colour is exact, in gamut and readable, and a second run changes nothing", async () => {
    const source = await app(name)
    const property = fc.property(fc.oneof(fc.record({ brand: color }), options), (chosen) => {
      const { tried, pairs, level } = generateTheme(source, chosen)
      const after = applied(source, tried)

      for (const { value } of tried) {
        const { r = 0, g = 0, b = 0 } = converter("rgb")(parse(withColorFunction(value))) ?? {}
        expect(
          [r, g, b].every((channel) => channel > -0.0003 && channel < 1.0003),
          value,
        ).toBe(true)
      }
      const wanted = converter("rgb")(chosen.brand)
      if ([wanted.r, wanted.g, wanted.b].every((channel) => channel >= 0 && channel <= 1)) {
        const holders = after.tokens.filter((token) =>
          token.name.startsWith(BRAND_TOKENS[name] ?? "--color-brand"),
        )
        expect(holders.map((token) => toHex(colorIn(token, "default")))).toContain(
          toHex({ ...wanted, alpha: 1 }),
        )
      }

      const audited = colorPairs(after.tokens, after.modes).flatMap(({ text, surface, ratios }) =>
        Object.entries(ratios).map(([mode, ratio]) => ({ text, surface, mode, ratio })),
      )
      expect(audited).toHaveLength(pairs.length)
      for (const { text, surface, mode, ratio } of audited) {
        const own = pairs.find(
          (each) => each.foreground === text && each.background === surface && each.mode === mode,
        )
        expect(Math.abs(own.ratio / ratio - 1)).toBeLessThan(0.01)
        if (ratio >= level) continue
        // Only the exact brand colour may fall short, and only if neither white nor black would do.
        const fill = colorIn(
          after.tokens.find((each) => each.name === surface),
          mode,
        )
        const best = Math.max(...["white", "black"].map((each) => contrastRatio(parseColor(each), fill)))
        expect([surface, mode.includes("dark"), best < level * 1.01], `${text} in ${mode}`).toEqual([
          BRAND_TOKENS[name],
          false,
          true,
        ])
      }

      expect(generateTheme(after, chosen).tried).toEqual([])
    })
    fc.assert(property, { seed: 30, numRuns: 60 })
  })
})

const [YELLOW, NAVY, PINK] = ["#facc15", "#14284b", "#ec4899"]
const stepsOf = ({ tokens }, ramp) =>
  tokens.filter(({ name }) => name.startsWith(`--color-${ramp}-`)).map(({ name }) => name)

test("aliases stay aliases: the brand takes the step of its lightness, and its hover and text follow", async () => {
  const { written, hex, oklch, source, tried } = await themed("aliases", { brand: YELLOW })
  expect(
    ["--primary", "--primary-hover", "--primary-foreground"].map((name) => written(name, "default")),
  ).toEqual(["var(--color-ember-300)", "var(--color-ember-400)", "var(--color-black)"])
  expect(hex("--color-ember-300")).toBe(YELLOW)
  for (const step of stepsOf(source, "ember"))
    expect(Math.abs(oklch(step).l - oklch(step, "default", source).l), step).toBeLessThan(0.04)
  expect(tried.filter(({ name, value }) => !name.includes("ember") && !value.startsWith("var("))).toEqual([])
  expect(hex("--color-primary", "ocean")).toBe(hex("--color-primary", "ocean", source))
  // The second series was a yellow too.
  const gap = differenceEuclidean("oklab")(hex("--color-chart-house"), hex("--color-chart-origin"))
  expect(gap).toBeGreaterThan(0.1)
})

test("literals are set by role in their own notation, and what has no role is left and listed", async () => {
  const { hex, oklch, tried, roles, weakened } = await themed("literals", { brand: YELLOW })
  expect(tried.filter(({ value }) => !value.startsWith("oklch("))).toEqual([])
  expect([hex("--color-primary"), hex("--color-primary-foreground")]).toEqual([YELLOW, "#000000"])
  expect(oklch("--color-primary-hover").l - oklch("--color-primary").l).toBeCloseTo(-0.06, 2)
  expect(oklch("--color-primary-hover", "dark").l - oklch("--color-primary", "dark").l).toBeCloseTo(0.06, 2)
  expect(contrastRatio(parseColor(hex("--color-ring")), parseColor("white"))).toBeGreaterThan(3)
  expect(roles.unknown).toEqual(["--color-mascot"])
  expect(tried.map(({ name }) => name)).not.toContain("--mascot")
  // White stays on the red, which darkens a little.
  expect(oklch("--color-destructive-foreground").l).toBeGreaterThan(0.95)
  expect(weakened).toMatchObject([
    { foreground: "--color-primary", background: "--color-background", mode: "default" },
  ])
})

test.each([YELLOW, NAVY, PINK, "#777"])(
  "with %s, each series of a chart is distinct in both modes",
  async (brand) => {
    const { hex } = await themed("literals", { brand })
    for (const mode of ["default", "dark"]) {
      const series = [1, 2, 3, 4].map((each) => hex(`--color-chart-${each}`, mode))
      const gaps = series.flatMap((a, at) =>
        series.slice(at + 1).map((b) => differenceEuclidean("oklab")(a, b)),
      )
      expect(Math.min(...gaps)).toBeGreaterThan(0.099)
    }
  },
)

test("the brand's colour goes to the series with the lowest number, wherever that is declared", async () => {
  const css = `@import "tailwindcss"; @theme { --color-primary: #222; --color-chart-2: #0a9; --color-chart-1: #e60; }`
  const { tried } = generateTheme(await read(tempApp({ "app/globals.css": css })), { brand: PINK })
  const { value } = tried.find(({ name }) => name === "--color-chart-1")
  expect(toHex(parseColor(value))).toBe(PINK)
})

test("each option does what it says", async () => {
  const plain = await themed("literals", { brand: NAVY })
  const chosen = {
    brand: NAVY,
    accent: PINK,
    neutral: "teal",
    danger: "#b00020",
    text: "tint",
    darkChroma: "50",
    radius: "4",
  }
  const { hex, oklch, written, notes } = await themed("literals", { ...chosen, info: "blue" })
  expect([hex("--color-chart-2"), hex("--color-destructive"), written("--radius")]).toEqual([
    PINK,
    "#b00020",
    "4px",
  ])
  expect(oklch("--color-muted-foreground").h).toBeCloseTo(195, -1)
  expect(oklch("--color-accent").h).toBeGreaterThan(340)
  expect([plain.hex("--color-primary-foreground"), hex("--color-background")]).toEqual(["#ffffff", "#ffffff"])
  expect(oklch("--color-primary-foreground").c).toBeGreaterThan(0.005)
  expect(oklch("--color-primary", "dark").c / plain.oklch("--color-primary", "dark").c).toBeCloseTo(0.5, 1)
  expect(notes).toEqual(["No token has the role info, so that colour is not used."])
  expect(parseOptions(formatOptions({ ...chosen, lock: ["--ring"] }))).toEqual({
    ...chosen,
    lock: ["--ring"],
  })
})

test("where classes name a step, the brand takes it only if their text can still be read", async () => {
  const navy = await themed("ramps", { brand: NAVY })
  expect(navy.hex("--color-brand-500")).toBe(NAVY)
  expect(navy.written("--shadow-focus")).toBe("0 0 0 4px rgba(20, 40, 75, 0.12)")
  // Navy would vanish on a dark page, so there the ramp keeps its lightness.
  expect(navy.oklch("--color-brand-500", "dark").l).toBeCloseTo(
    navy.oklch("--color-brand-500", "dark", navy.source).l,
    1,
  )

  const yellow = await themed("ramps", { brand: YELLOW })
  expect(contrastRatio(parseColor("white"), parseColor(yellow.hex("--color-brand-500")))).toBeGreaterThan(4.5)
  expect(yellow.notes[0]).toContain("The brand colour is --color-brand-200")
  for (const { oklch, source } of [navy, yellow]) {
    const lightness = stepsOf(source, "brand").map((step) => oklch(step).l)
    expect(lightness.slice(1).every((l, at) => l < lightness[at] - 0.015)).toBe(true)
  }
})

test("a locked alias keeps its colour, and the theme is made around a value that was set by hand", async () => {
  const locked = await themed("aliases", { brand: NAVY, lock: ["--color-focus"] })
  for (const mode of locked.source.modes)
    expect(locked.hex("--color-focus", mode)).toBe(locked.hex("--color-focus", mode, locked.source))
  const kept = [{ name: "--color-primary", mode: "default", value: "#ffeeaa" }]
  const { written } = await themed("literals", { brand: NAVY }, { kept })
  expect([written("--primary", "default"), written("--primary-foreground", "default")]).toEqual([
    undefined,
    "oklch(0 0 0)",
  ])
})

test("a token for the brand as text is advised, and then gets a shade that can be read", async () => {
  const [, declaration] = /Add (.+) to @theme/.exec(
    (await themed("literals", { brand: YELLOW })).notes.join(),
  )
  const source = await read(
    THEME_APPS.literals({ "app/globals.css": `${LITERAL_CSS}@theme { ${declaration}; }` }),
  )
  const { hex, weakened } = await themed(source, { brand: YELLOW })
  expect(weakened).toEqual([])
  expect(contrastRatio(parseColor(hex("--text-color-primary")), parseColor("white"))).toBeGreaterThan(4.5)
  expect([hex("--color-primary"), hex("--text-color-primary", "dark")]).toEqual([YELLOW, YELLOW])
})

test("real use finds a brand with another name, and the config corrects a role", async () => {
  const files = {
    "app/globals.css": `@import "tailwindcss";\n@theme { --color-plum: #7a2a6a; --color-lime-pop: #8c2; --color-ring: #999; }`,
    "app/page.tsx": `export default () => <p className="bg-plum border-plum"><i className="bg-lime-pop" /></p>`,
  }
  const changed = async (more) =>
    (await themed(await read(tempApp({ ...files, ...more })), { brand: NAVY })).tried.map(({ name }) => name)
  expect(await changed()).toEqual(["--color-plum", "--color-ring"])
  const config = `export default { theme: { roles: { "--color-lime-pop": "brand", "--color-ring": "none" } } }`
  expect(await changed({ "vitrine.config.ts": config })).toEqual(["--color-lime-pop"])
})

test.each([
  [{ brand: "blurple" }, 'The brand colour "blurple" cannot be read'],
  [{ brand: "#0008" }, "an opaque CSS colour"],
  [{ brand: "var(--x)" }, "cannot be read"],
  [{ brand: "red", danger: "" }, "The danger colour"],
  [{ brand: "red", radius: "-2px" }, "Give a length"],
  [{ brand: "red", darkChroma: "140" }, "from 0 to 100"],
  [{ brand: "red", contrast: "A" }, "AA or AAA"],
  [{ brand: "red", lock: ["--color-rng"] }, "Did you mean --color-ring?"],
])("%j is refused", async (chosen, message) => {
  const source = await app("literals")
  expect(() => generateTheme(source, chosen)).toThrow(message)
})
