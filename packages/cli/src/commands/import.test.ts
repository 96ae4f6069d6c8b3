import { cpSync } from "node:fs"
import { fileURLToPath } from "node:url"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { readFiles, writeFiles } from "../../../../test/support/files.ts"
import { tempApp, tempFolder } from "../../../../test/support/temp-app.ts"

const CSS = `@import "tailwindcss";
@theme inline {
\t--color-primary: var(--primary);
\t--color-link: var(--color-moss);
\t--color-edge: hsl(var(--edge));
}
@theme {
\t--color-moss: #4a6b2f; /* Keep me. */
\t--radius-card: 0.5rem
}
:root { --primary: red; --edge: 0 0% 50%; }
.dark {
  --primary:   pink;
}
`.replaceAll("\n", "\r\n")

const srgb = (...components) => ({ $type: "color", $value: { colorSpace: "srgb", components } })

function imported(tokens, ...flags) {
  const root = tempApp({
    "app/globals.css": CSS,
    "tokens.json": typeof tokens === "string" ? tokens : JSON.stringify(tokens),
  })
  return Object.assign(vitrine(root, "import", "tokens.json", ...flags), {
    css: readFiles(root)["app/globals.css"],
  })
}

test("each value is edited where it is defined, in its own notation, and only with --write", () => {
  const tokens = {
    color: {
      primary: srgb(0, 0, 1),
      moss: srgb(0, 1, 0),
      edge: srgb(1, 0, 0),
      link: { $value: "{color.moss}" },
      fresh: { $value: "{color.moss}" },
    },
    radius: { $type: "dimension", card: { $value: { value: 12, unit: "px" } } },
  }
  expect(imported(tokens)).toMatchObject({
    status: 0,
    css: CSS,
    stdout: expect.stringContaining("1 added, 4 changed, 0 conflicts, 1 the same"),
  })
  expect(imported(tokens, "--write").css).toBe(
    CSS.replace("red", "#0000ff")
      .replace("#4a6b2f", "#00ff00")
      .replace("0 0% 50%", "0 100% 50%")
      .replace("0.5rem", "0.75rem;\r\n\t--color-fresh: var(--color-moss);"),
  )
})

test("another mode's values go into that mode's rule", () => {
  const { css } = imported(
    { color: { primary: srgb(0, 0, 1), moss: srgb(0, 1, 0) } },
    "--mode",
    "dark",
    "--write",
  )
  expect(css).toBe(CSS.replace("pink;", "#0000ff;\r\n  --color-moss: #00ff00;"))
})

test("a value that would undo an alias is a conflict, and is left", () => {
  const { status, json, css } = imported({ color: { link: srgb(0, 0, 0) } }, "--write", "--json")
  expect([status, css]).toEqual([1, CSS])
  expect(json.tokens).toMatchObject([
    { name: "--color-link", status: "conflict", reason: expect.stringContaining("an alias of --color-moss") },
  ])
})

test.each([
  ['{ "color": {\n', "tokens.json:2"],
  [
    { color: { moss: srgb(0, 1, 0), link: { $value: "{color.gone}" } } },
    "color.link: it refers to {color.gone}",
  ],
  [{ a: { $type: "color", $value: "{b}" }, b: { $value: "{a}" } }, "a: its aliases form a cycle"],
  [
    { color: { moss: { $type: "color", $value: { colorSpace: "cmyk", components: [0, 0, 0] } } } },
    'color.moss: the colour space "cmyk" is unknown',
  ],
  [
    { radius: { card: { $type: "dimension", $value: "1px; } body { display: none" } } },
    "radius.card: expected a number",
  ],
])("a faulty file is refused with the path of the fault: %j", (tokens, message) => {
  expect(imported(tokens, "--write")).toMatchObject({
    status: 2,
    css: CSS,
    stderr: expect.stringContaining(message),
  })
})

test("exporting the example and importing it again changes no byte, in any mode", () => {
  const root = tempFolder({})
  cpSync(fileURLToPath(new URL("../../../../example", import.meta.url)), root, {
    recursive: true,
    filter: (path) => !/(node_modules|\.next|\(design-system\))$/.test(path),
  })
  vitrine(root, "sync")
  const before = readFiles(root)
  for (const mode of ["default", "dark", "ocean", "ocean+dark"]) {
    writeFiles(root, { "../tokens.json": vitrine(root, "export", "--format", "dtcg", "--mode", mode).stdout })
    const { json } = vitrine(root, "import", "../tokens.json", "--write", "--json")
    expect([json.mode, json.tokens.filter(({ status }) => status !== "unchanged")]).toEqual([mode, []])
  }
  expect(readFiles(root)).toEqual(before)
})
