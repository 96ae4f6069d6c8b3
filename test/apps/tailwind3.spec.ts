import { readFileSync } from "node:fs"
import { createRequire } from "node:module"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { optimize } from "@tailwindcss/node"
import { buildSync } from "esbuild"
import postcss from "postcss"
import { repository } from "../support/install-package.ts"
import { smallApp } from "../support/next-app.ts"
import { DIRECTIVES, installTailwind3 } from "../support/tailwind3.ts"

const tailwind = createRequire(import.meta.url)("tailwindcss-3")

const CONFIG = {
  prefix: "tw-",
  darkMode: ["selector", '[data-theme="dark"]'],
  theme: {
    extend: {
      colors: {
        brand: { 500: "#465fff", twin: "#465fff" },
        veil: "rgba(0, 0, 0, 0.4)",
        primary: "hsl(var(--primary))",
        ring: "hsl(var(--primary) / <alpha-value>)",
        ink: "rgb(var(--color-ink) / <alpha-value>)",
      },
      textColor: { quiet: "#777777" },
      spacing: { 4.5: "1.125rem" },
      height: { 4.5: "30px" },
      borderRadius: { DEFAULT: "3px", md: "calc(var(--radius) - 2px)", lg: "var(--radius)" },
      fontSize: { body: ["15px", "22px"] },
      boxShadow: { card: "0 1px 2px rgba(16, 24, 40, 0.1)" },
      zIndex: { modal: "70" },
    },
  },
}

const CSS = `${DIRECTIVES}@layer base {
  :root { --primary: 222 47% 11%; --color-ink: 10 20 30; --radius: 0.5rem; }
  [data-theme="dark"] { --primary: 210 40% 98%; --color-ink: 200 210 220; }
}
.panel { @apply tw-bg-brand-500/50 tw-text-brand-500 tw-p-4.5 tw-shadow-card; }
.called { border: 1px solid theme("colors.brand.500"); }
@screen md { .wide { opacity: 0.5; } }
`

const TRIED = `--color-brand-500:#a0b030|--color-veil:#ff000080|--color-gray-200:#00ffff|dark/--color-primary:rgb(200 30 90)
  --color-ring:#00ff88|default/--color-ink:#ff8800|--text-color-quiet:#123456|--spacing-4_5:11px|--radius:7px
  --radius-variable:1rem|--text-body:19px|--text-body--line-height:2|--font-sans:serif|--font-weight-bold:800
  --shadow-card:0 8px 16px -2px #f008|--drop-shadow-md:0 9px 1px #0f0, 0 1px 1px red|--blur-sm:3px|--leading-4:33px
  --breakpoint-md:780px|--container-sm:10rem|--z-index-modal:5|--ease-out:cubic-bezier(0.1, 0.2, 0.3, 1)`

const split = (list) => list.split(/\||\n/).map((each) => each.trim())

/** Each is on an element of its own, which must differ from the untried page in some mode. */
const CHANGING =
  split(`~bg-brand-500|~bg-brand-500/50|~bg-brand-500 ~bg-opacity-25|dark:~text-brand-500|~bg-veil|~bg-veil/10
  ~bg-gradient-to-r ~from-brand-500|~bg-gradient-to-r ~from-white ~via-brand-500|~ring-2 ~ring-ring/50|~border|~bg-primary/20|~bg-ink/50
  ~text-quiet|~px-4.5|-~mt-4.5|~-mt-4.5|~translate-x-4.5|~space-x-4.5|~rounded|~rounded-t-md|~rounded-lg|~text-body|~text-body/6|~font-bold
  ~shadow-card|~shadow-card ~shadow-black|~drop-shadow-md|~blur-sm|~leading-4|md:~opacity-50|max-md:~opacity-50|~container
  ~max-w-sm|~max-w-screen-md|~z-modal|~ease-out|panel|called|wide`)
/** These have the key or the value of a token that is tried, and must not follow it. */
const STAYING = split("~bg-brand-twin|~bg-[#465fff]|~h-4.5|~p-4")
const prefixed = (classes) => classes.replaceAll("~", "tw-")
const BODY = [...CHANGING, ...STAYING]
  .map((each) => `<p class="${prefixed(each)}"><i></i><i></i></p>`)
  .join("")
const MODES = { default: "", dark: 'data-theme="dark"' }
const PROPERTIES =
  `color background-color background-image border-top-left-radius box-shadow filter opacity font-size
  font-weight line-height padding-left margin-top max-width transform z-index transition-timing-function`.split(
    /\s+/,
  )

const engine = buildSync({
  stdin: {
    contents: `export * from "./packages/runtime/src/old-side/apply-styles.ts"
      export * from "./packages/runtime/src/overrides/apply.ts"
      export * from "./packages/runtime/src/overrides/browser-css.ts"
      export * from "./packages/runtime/src/trace/tracer.ts"
      export * from "@vitrine/tokens/overrides"`,
    resolveDir: repository,
  },
  ...{ bundle: true, write: false, format: "iife", globalName: "engine" },
}).outputFiles[0].text

async function compile(css, config, html = BODY) {
  const plugin = tailwind({ ...config, content: [{ raw: html }] })
  return (await postcss(plugin).process(css, { from: undefined })).css
}

/** By class. A colour is given as its sRGB bytes, since a minifier changes its notation. */
function readStyles(properties) {
  const bytes = (color) =>
    `(${Object.values(engine.browserCss.colorOf(color)).map((each) => Math.round(each * 255))})`
  const read = (element) => {
    const style = getComputedStyle(element)
    const own = [
      style.borderTopWidth !== "0px" && style.borderTopColor,
      element.className.includes("tw-h-") && style.height,
      getComputedStyle(element.lastChild).marginLeft,
    ]
    const text = [...own, ...properties.map((name) => style.getPropertyValue(name))].join("; ")
    return text.replace(/(rgba?|color)\([^()]*\)/g, bytes)
  }
  const byClass = [...document.querySelectorAll("p")].map((p) => [p.className, read(p)])
  return { ...Object.fromEntries(byClass), font: getComputedStyle(document.body).fontFamily }
}

const show = (page, css, mode = "default", body = BODY) =>
  page.setContent(`<!doctype html><html ${MODES[mode]}><style>${css}</style><body>${body}`)

test("with Tailwind 3, a tried value renders as its edits rebuilt, and Inspect names each token", async ({
  page,
}) => {
  const app = smallApp({
    "app/globals.css": CSS,
    "tailwind.config.cjs": `module.exports = ${JSON.stringify(CONFIG)}`,
  })
  installTailwind3(app.root)
  const manifest = JSON.parse(app.vitrine("export").stdout)
  await page.setViewportSize({ width: 770, height: 600 })
  await page.addScriptTag({ content: engine })
  const { refusals, saved } = await page.evaluate(
    ([manifest, tried]) => {
      window.overrides = engine.resolveOverrides(engine.tokenTable(manifest), tried, engine.browserCss)
      return {
        refusals: overrides.entries.filter(({ refusal }) => refusal),
        saved: engine.savedText(overrides),
      }
    },
    [manifest, split(TRIED)],
  )
  expect(refusals).toEqual([])
  app.write({ "tried.json": saved })
  const { stdout } = app.tryVitrine("import", "tried.json", "--write")
  const printed = new Function(`return { ${/^theme: \{.*^\},/ms.exec(stdout)[0]} }`)()
  const edited = readFileSync(join(app.root, "app/globals.css"), "utf8")
  const before = await compile(CSS, CONFIG)
  const after = await compile(edited, { ...printed, presets: [CONFIG] })

  const styles = () => page.evaluate(readStyles, PROPERTIES)
  for (const form of [String, (css) => optimize(css, { minify: true }).code]) {
    const changed = new Set()
    for (const mode of Object.keys(MODES)) {
      await show(page, form(after), mode)
      const rebuilt = await styles()
      await show(page, form(before), mode)
      const untried = await styles()
      await page.evaluate(
        (mode) => void Object.assign(window, { undo: engine.applyOverrides(overrides, document, mode) }),
        mode,
      )
      const tried = await styles()
      expect(tried, mode).toEqual(rebuilt)
      await page.evaluate(() => undo())
      for (const classes in tried) if (tried[classes] !== untried[classes]) changed.add(classes)
    }
    expect([...changed].sort()).toEqual([...CHANGING.map(prefixed), "font"].sort())
  }

  const TRACED = [
    ["~bg-brand-500/50", "background-color", "--color-brand-500 0.5"],
    ["~bg-brand-500 ~bg-opacity-25", "background-color", "--color-brand-500 0.25"],
    ["~bg-brand-twin", "background-color", "--color-brand-twin"],
    ["~bg-primary/20", "background-color", "--color-primary 0.2"],
    ["~bg-ink/50", "background-color", "--color-ink 0.5"],
    ["~text-quiet", "color", "--text-color-quiet"],
    ["~-mt-4.5", "margin-top", "--spacing-4_5"],
    ["~h-4.5", "height", "--height-4_5"],
    ["~rounded-t-md", "border-top-left-radius", "--radius-md"],
    ["~text-body", "line-height", "--text-body"],
    ["~shadow-card", "box-shadow", "--shadow-card"],
    ["~border", "border-top-color", "--color-gray-200"],
    ["panel", "padding-left", "--spacing-4_5"],
    ["panel", "font-family", "--font-sans"],
    ["~bg-[#465fff]", "background-color", ""],
  ].map(([classes, ...rest]) => [prefixed(classes), ...rest])
  await show(page, before)
  const traced = await page.evaluate(
    ([tokens, rows]) => {
      const tracer = engine.createTracer(document, tokens)
      return rows.map(([classes, property]) => {
        const [trace] = tracer.trace(document.querySelector(`[class="${classes}"]`), [property])
        const reads = trace.tokens.map(({ token, opacity = "" }) => `${token} ${opacity}`.trim())
        return [classes, property, reads.join()]
      })
    },
    [manifest.tokens, TRACED],
  )
  expect(traced).toEqual(TRACED)
})

test("Tailwind 3's old rules replace the branch's, and still yield to the stylesheets after them", async ({
  page,
}) => {
  const body = `<p class="p-4 m-4 module"></p>`
  const [old, now] = await Promise.all(
    ["1px", "2px"].map((size) => compile(DIRECTIVES, { theme: { spacing: { 4: size } } }, body)),
  )
  await page.addScriptTag({ content: engine })
  await show(page, `${now}\n.module { margin: 9px; }`, "default", body)
  const rules = postcss.parse(old).nodes.map(String)
  await page.evaluate((rules) => void engine.applyOldStyles({ rules, remove: [], isUnlayered: true }), rules)
  await expect(page.locator("p")).toHaveCSS("padding", "1px")
  await expect(page.locator("p")).toHaveCSS("margin", "9px")
})
