import { chmodSync, existsSync, mkdirSync, readdirSync, renameSync, rmSync, symlinkSync } from "node:fs"
import { join } from "node:path"
import { parse } from "jsonc-parser"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { MINIMAL_APP, readFiles, writeFiles } from "../../../../test/support/files.ts"
import { CHIP, committed, DOCS, synced } from "../../../../test/support/synced-app.ts"
import { tempApp, tempFolder } from "../../../../test/support/temp-app.ts"

test("a second run changes nothing, and the committed files are the same anywhere", () => {
  const root = synced()
  const files = readFiles(root)
  expect(vitrine(root, "sync", "--json").json).toMatchObject({
    changes: [],
    url: "http://localhost:3000/-docs",
    counts: { components: 1 },
  })
  expect(readFiles(root)).toEqual(files)
  expect(committed(synced())).toEqual(committed(root))
  expect(JSON.stringify(committed(root))).not.toContain(root)
})

test("--check and --dry-run report a change of API and write nothing, while other edits are no change", () => {
  const root = synced()
  writeFiles(root, {
    "ui/chip.tsx": `\n/** Now described. */\n${CHIP["ui/chip.tsx"].replace("<i />", '<b className="p-2" />')}`,
  })
  expect(vitrine(root, "sync", "--check").status).toBe(0)

  writeFiles(root, { "ui/chip.tsx": CHIP["ui/chip.tsx"].replace("wide", "tall") })
  const files = readFiles(root)
  expect(vitrine(root, "sync", "--check")).toMatchObject({
    status: 1,
    stdout: expect.stringContaining("component-map/chip.txt"),
  })
  expect(vitrine(root, "sync", "--dry-run").stdout).toMatch(/^\+.*"tall"/m)
  expect(readFiles(root)).toEqual(files)
})

test("a removed component's files go, a reformatted file stays, and one without its marker is the user's", () => {
  const root = synced()
  const [layout, page] = [`${DOCS}/layout.design-system.tsx`, `${DOCS}/(site)/page.design-system.tsx`]
  const edited = {
    [layout]: readFiles(root)[layout].replaceAll("\n", "\r\n"),
    [page]: "export default () => null\n",
  }
  writeFiles(root, edited)
  rmSync(join(root, "ui/chip.tsx"))
  expect(vitrine(root, "sync", "--json").json.kept).toEqual([page])
  expect(readFiles(root)).toMatchObject(edited)
  expect(existsSync(join(root, DOCS, "preview/chip"))).toBe(false)
  expect(vitrine(root, "uninstall", "--yes", "--json").json.kept).toEqual([page])
  expect(Object.keys(readFiles(root)).sort()).toEqual([...Object.keys(MINIMAL_APP), page].sort())
})

test("a later plain sync keeps the choices, and robots.txt is left to an app that makes its own", () => {
  const root = synced(CHIP, "--visibility", "preview", "--route", "/kit")
  expect(vitrine(root, "sync", "--json").json.settings).toEqual({
    visibility: "preview",
    route: "/kit",
    group: "design-system",
  })
  expect(readFiles(root)["public/robots.txt"]).toContain("Disallow: /kit")
  writeFiles(root, { "app/robots.ts": "export default () => ({ rules: [] })" })
  expect(vitrine(root, "sync").stdout).toContain("add a Disallow for /kit to app/robots.ts")
  expect(existsSync(join(root, "public"))).toBe(false)
})

test("an install by the earlier tool is taken over where it stands", () => {
  const old = "// design-system-docs-route: generated\nexport default () => null\n"
  const root = synced({
    ...CHIP,
    "app/(docs)/style/layout.tsx": old,
    "app/(docs)/style/page.tsx": old,
    "app/(docs)/style/componentMap.tsx": old,
    "adhd.config.ts": `export default { naming: "kebab", components: { "ui/chip.tsx": { figma: { url: "https://figma.com/x" } } } }`,
  })
  expect(Object.values(readFiles(root))).not.toContain(old)
  expect(existsSync(join(root, "app/(docs)/style/preview/chip"))).toBe(true)
  expect(vitrine(root, "export").json.components[0].figma).toEqual({ url: "https://figma.com/x" })
})

test.each([
  ["a folder that is no Next app", { "package.json": "{}" }, [], "is not a Next.js app"],
  ["a next.config that does not parse", { "next.config.js": "module.exports = {" }, [], "next.config.js:1"],
  [
    "a config that does not parse",
    { "vitrine.config.ts": "export default {" },
    [],
    "vitrine.config.ts could not be loaded",
  ],
  [
    "a misspelt key",
    { "vitrine.config.ts": "export default { audit: { rules: { 'low-contrat': 'off' } } }" },
    [],
    'Did you mean "low-contrast"?',
  ],
  ["a route of the user's", { "app/(own)/-docs/page.tsx": "export default () => null" }, [], "--route"],
  ["Next 14", { "node_modules/next/package.json": '{ "version": "14.2.0" }' }, [], "has Next 14.2.0"],
  ["a route outside the app", {}, ["--route", "../x"], '--route cannot be "../x"'],
])("%s exits 2 with the cause and writes nothing", (_, files, flags, cause) => {
  const root = tempApp(files)
  const [before, top] = [readFiles(root), readdirSync(root)]
  expect(vitrine(root, "sync", ...flags)).toMatchObject({ status: 2, stderr: expect.stringContaining(cause) })
  expect([readFiles(root), readdirSync(root)]).toEqual([before, top])
})

test("nothing is written through a symlink that leaves the app, or past a read-only file", () => {
  const root = tempApp({ ...CHIP, "next.config.mjs": "export default {}" })
  const before = readFiles(root)
  const outside = join(root, "../outside")
  mkdirSync(outside)
  symlinkSync(outside, join(root, "app/(design-system)"), "junction")
  expect(vitrine(root, "sync")).toMatchObject({ status: 2, stderr: expect.stringContaining("symlink") })
  expect(readdirSync(outside)).toEqual([])

  rmSync(join(root, "app/(design-system)"))
  chmodSync(join(root, "next.config.mjs"), 0o444)
  expect(vitrine(root, "sync")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("next.config.mjs could not be written"),
  })
  expect(readFiles(root)).toEqual(before)
})

test("at a monorepo's root the one app is found, with its workspace package's components and theme", () => {
  const app = Object.entries({
    ...MINIMAL_APP,
    "package.json": JSON.stringify({ dependencies: { next: "*", "@acme/ui": "*" } }),
    "app/globals.css": `@import "@acme/ui/theme.css";`,
  })
  const root = tempFolder({
    "package.json": JSON.stringify({ workspaces: ["apps/*", "packages/*"] }),
    ...Object.fromEntries(app.map(([path, text]) => [`apps/web/${path}`, text])),
    "packages/ui/package.json": JSON.stringify({
      name: "@acme/ui",
      exports: { "./theme.css": "./theme.css", "./*": "./src/*.tsx" },
    }),
    "packages/ui/theme.css": `@import "tailwindcss";\n@theme { --color-acme: red; }`,
    "packages/ui/src/chip.tsx": CHIP["ui/chip.tsx"],
  })
  mkdirSync(join(root, "node_modules/@acme"), { recursive: true })
  symlinkSync(join(root, "packages/ui"), join(root, "node_modules/@acme/ui"), "junction")
  const { components, tokens } = vitrine(root, "export").json
  expect(components).toMatchObject([{ file: "../../packages/ui/src/chip.tsx", importPath: "@acme/ui/chip" }])
  expect(tokens).toContainEqual(expect.objectContaining({ name: "--color-acme", origin: "package" }))

  writeFiles(root, Object.fromEntries(app.map(([path, text]) => [`apps/admin/${path}`, text])))
  expect(vitrine(root, "sync")).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/--cwd apps\/admin\s+--cwd apps\/web/),
  })
})

test("Tailwind is found where only a workspace package depends on it", () => {
  const root = tempApp({
    "package.json": JSON.stringify({ dependencies: { next: "*", kit: "*" } }),
    "app/globals.css": `@import "kit/theme.css";`,
    "../kit/package.json": "{}",
    "../kit/theme.css": `@import "tailwindcss";`,
  })
  mkdirSync(join(root, "node_modules"))
  symlinkSync(join(root, "../kit"), join(root, "node_modules/kit"), "junction")
  renameSync(join(root, "../node_modules"), join(root, "../kit/node_modules"))
  expect(vitrine(root, "export").json.theme.reader).toBe("tailwind")
})

test("hostile text stays text in generated code", async () => {
  const text = `a"b'c\`\${d}*/</script>\\`
  const root = synced({
    "ui/odd $name.tsx": `export const Odd = ({ kind = ${JSON.stringify(text)} }: { kind?: ${JSON.stringify(text)} | "plain" }) => <i />`,
  })
  const map = parse(readFiles(root)[`${DOCS}/_vitrine/component-map/odd.txt`].replace(/^#.*/, ""))
  const { site } = await import(join(root, DOCS, "_live/site.ts"))
  expect([map.component.props[0].default, site.manifest.components[0].props[0].options[0]]).toEqual([
    text,
    text,
  ])
})

test.each(["uninstall", "eject"])("%s does nothing unasked", (command) => {
  const root = synced()
  const before = readFiles(root)
  expect(vitrine(root, command)).toMatchObject({ status: 2, stderr: expect.stringContaining("--yes") })
  expect(readFiles(root)).toEqual(before)
})

test.each([
  ["package-lock.json", "npm uninstall"],
  ["pnpm-lock.yaml", "pnpm remove"],
  ["yarn.lock", "yarn remove"],
  ["bun.lock", "bun remove"],
])("with a %s, the last step is given as %s", (lockfile, command) => {
  const root = synced({ ...CHIP, [lockfile]: "" })
  expect(vitrine(root, "uninstall", "--yes").stdout).toContain(`: ${command} next-vitrine`)
})
