// Times the theme generator as a dragged picker calls it, on an app with 500 colour tokens of its own.
import { mkdirSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { buildSync } from "esbuild"
import { root } from "../setup.mjs"

const FRAMES = 300
const MODES = ["default", "dark"]
/** With the hue of each. */
const ROLES = { brand: 260, accent: 320, neutral: 260, success: 150, warning: 80, danger: 25, info: 230 }
const STEPS = [50, 100, 200, 300, 400, 500, 600, 700, 800, 900, 950]

/** Seven ramps, and then fills with their text and hover shade, of which every other one is an alias. */
function tokensOf(count) {
  const token = (name, [light, dark = light], resolved = [light, dark]) => ({
    ...{ name: `--color-${name}`, domain: "colors", origin: "app", themed: true },
    values: { default: resolved[0], dark: resolved[1] },
    declarations:
      light === dark ? undefined : MODES.map((mode, at) => ({ modes: [mode], value: [light, dark][at] })),
  })
  const shade = (role, step) => `oklch(${1 - step / 1200} ${role === "neutral" ? 0.01 : 0.09} ${ROLES[role]})`
  const roles = Object.keys(ROLES)
  const tokens = [
    token("background", ["#ffffff", "#111111"]),
    token("foreground", ["#111111", "#ffffff"]),
    ...roles.flatMap((role) => STEPS.map((step) => token(`${role}-${step}`, [shade(role, step)]))),
  ]
  for (let index = 0; tokens.length < count; index++) {
    const role = roles[index % roles.length]
    for (const [part, steps] of Object.entries({
      "": [600, 300],
      "-foreground": [50, 950],
      "-hover": [700, 200],
    })) {
      const colors = steps.map((step) => shade(role, step))
      const written = index % 2 ? steps.map((step) => `var(--color-${role}-${step})`) : colors
      tokens.push(token(`part${index}-${role}${part}`, written, colors))
    }
  }
  return tokens.slice(0, count)
}

export async function themeRows(folder) {
  mkdirSync(folder, { recursive: true })
  const [{ text }] = buildSync({
    ...{ bundle: true, write: false, format: "esm", platform: "browser" },
    entryPoints: [join(root, "packages/tokens/src/theme/index.ts")],
  }).outputFiles
  writeFileSync(join(folder, "theme.mjs"), text)
  const { generateTheme } = await import(pathToFileURL(join(folder, "theme.mjs")).href)

  const switches = { default: { marks: [] }, dark: { marks: [{ on: "html", kind: "class", name: "dark" }] } }
  const all = {
    accent: "#7c3aed",
    neutral: "#0f766e",
    success: "green",
    warning: "orange",
    danger: "red",
    info: "blue",
  }
  return Object.entries({ "a brand colour": {}, "all seven colours": all }).map(([name, options]) => {
    const source = { modes: MODES, theme: { switches }, tokens: tokensOf(500) }
    const started = process.cpuUsage()
    const [first, ...times] = Array.from({ length: FRAMES + 1 }, (_, frame) => {
      const start = performance.now()
      generateTheme(source, { ...options, brand: `hsl(${frame * 1.2} 80% ${20 + (frame % 60)}%)` })
      return performance.now() - start
    })
    const { user, system } = process.cpuUsage(started)
    const cpu = (user + system) / 1000 / (FRAMES + 1)
    const [median, slow] = [0.5, 0.95].map((share) => times.toSorted((a, b) => a - b)[FRAMES * share])
    const figures = `${median.toFixed(1)} ms (95%: ${slow.toFixed(1)}, first: ${first.toFixed(0)}, mean CPU: ${cpu.toFixed(1)})`
    return `| theme of 500 tokens, ${name} | ${figures} | one frame | 16 ms | ${(median / 16).toFixed(2)}× |`
  })
}
