import { cpSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { standIn } from "../support/figma/stand-in.ts"
import { exampleApp } from "../support/next-app.ts"
import { expect, test } from "./docs.ts"

const PLUGIN = ".vitrine/figma/plugin"
const layersIn = (layer) => [layer, ...layer.children.flatMap(layersIn)]

test("components go to Figma as Chromium draws them, and a designer's changes come back @slow", async ({
  site,
  page,
}) => {
  // A copy, since other tests share the app that is being served.
  const app = exampleApp()
  cpSync(site.root, app.root, {
    recursive: true,
    filter: (path) => !/[\\/](node_modules|\.next|\.git)$/.test(path),
  })
  const read = (path) => readFileSync(join(app.root, path), "utf8")
  const figma = (...args) => JSON.parse(app.vitrine("figma", ...args, "--json").stdout)
  const only = ["--only", "badge", "button", "card", "switch", "dialog", "faulty"]
  const pushed = figma("push", "--url", site.url, "--max-variants", "15", ...only)
  expect(
    Object.fromEntries(pushed.components.map(({ slug, variants }) => [slug, variants.length])),
  ).toMatchObject({ badge: 12, button: 15, card: 2 })
  expect(pushed.leftOut).toEqual(
    expect.arrayContaining([
      { subject: "Button", message: expect.stringContaining("loading has no variants") },
      { subject: "Faulty", message: expect.stringContaining("left out") },
    ]),
  )

  const [code, file] = [read(`${PLUGIN}/code.js`), standIn()]
  const { said, plan } = await file.run(code)
  expect(said["Figma refused"]).toBeUndefined()
  expect((await file.run(code)).writes).toEqual([])
  // The Button's primary is `ember-600` by another name, and OpenPencil's layout is no code of ours.
  const solids = file.layer("Button").children.filter(({ name }) => name.startsWith("variant=solid"))
  expect(solids.map(({ fills }) => fills[0].boundVariables.color.id)).toEqual(
    Array(3).fill(file.variable("color/primary").id),
  )
  const misfits = plan.components.flatMap(({ name, variants }) =>
    variants.flatMap((variant) => {
      const root = variant.name ? file.layer(variant.name, file.layer(name)) : file.layer(name)
      const nodes = new Map(
        [root, ...root.findAll()].reverse().map((node) => [node.getSharedPluginData("vitrine", "key"), node]),
      )
      const fits = ({ key, size }) =>
        [nodes.get(key).width, nodes.get(key).height].every((each, at) => Math.abs(each - size[at]) <= 1)
      return layersIn(variant.root).flatMap((layer) =>
        fits(layer) ? [] : `${name} ${variant.name} ${layer.key}`,
      )
    }),
  )
  expect(misfits).toEqual([])

  const save = async () => app.write({ "snapshot.json": JSON.stringify(await file.snapshot(code)) })
  await save()
  expect(figma("lint", "snapshot.json").findings.filter(({ severity }) => severity !== "info")).toEqual([])
  expect(figma("pull", "snapshot.json", "--write")).toMatchObject({ changes: [], written: [] })

  const [button, badge] = [read("components/ui/button.tsx"), read("components/ui/badge.tsx")]
  for (const variant of solids) file.paint(variant, "color/danger")
  for (const variant of file.layer("Badge").children)
    if (variant.name.includes("=info")) file.paint(variant, "color/ocean/200")
  file.setInFigma("radius/tag", 4)
  await save()
  const pulled = figma("pull", "snapshot.json", "--write", "--url", site.url)
  expect(pulled.changes.map(({ action }) => action)).toEqual(["write", "write", "write"])
  expect(read("components/ui/button.tsx")).toBe(button.replace('"bg-primary ', '"bg-danger '))
  expect(read("components/ui/badge.tsx")).toBe(badge.replace("bg-info ", "bg-ocean-200 "))
  expect(read("app/styles/scales.css")).toContain("--radius-tag: 0.25rem;")
  const { components } = JSON.parse(app.vitrine("export").stdout)
  expect(components.find(({ slug }) => slug === "badge").pulledAt).toMatch(/^\d{4}-/)

  await page.setContent(read(`${PLUGIN}/ui.html`))
  const pluginMessage = {
    title: "<i>Done</i>",
    sections: [{ heading: "Lines", lines: ["<b>text</b>"] }],
    download: { name: "a.json", text: "{}" },
  }
  await page.evaluate((data) => postMessage(data, "*"), { pluginMessage })
  await expect(page.locator("h1, li")).toHaveText(["<i>Done</i>", "<b>text</b>"])
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("link").click()])
  expect(readFileSync(await download.path(), "utf8")).toBe("{}")
})
