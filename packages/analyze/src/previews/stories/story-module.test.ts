import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../../test/support/analysis.ts"
import { memoize } from "../../cache/memoize.ts"

const component = (name) => `export const ${name} = (props: { label?: string; onPick?: () => void }) => <i />`

const analysis = memoize(() =>
  analyzeFiles({
    "ui/tag.tsx": component("Tag"),
    "lib/db.ts": `import "server-only"\nexport const db = {}`,
    "lib/session.ts": "export const getUser = () => null",
    "lib/open.ts": `import { userEvent } from "storybook/test"\nexport const open = (element) => userEvent.click(element)`,
    "ui/tag.stories.tsx": `import { Canvas } from "@storybook/addon-docs/blocks"
      import { withThing } from "storybook-addon-thing"
      import { expect, fn, mocked } from "storybook/test"
      import { db } from "../lib/db"
      import { open } from "../lib/open"
      import { getUser } from "../lib/session"
      import { Tag } from "./tag"
      const unrelated = "not for the browser"
      export default { component: Tag, args: { onPick: fn() }, parameters: { docs: { page: Canvas } } }
      export const Plain = { args: { label: "Plain" } }
      export const Decorated = { globals: { theme: "dark" }, decorators: [(Story) => <p><Story /></p>] }
      export const Played = {
        async play({ canvasElement, args }) {
          await open(canvasElement.parentElement!)
          expect(args.onPick).toHaveBeenCalled()
        },
      }
      export const Hidden = { tags: ["!dev"] }
      export const Skipped = { tags: ["!test"] }
      export const Mocked = { beforeEach: () => mocked(getUser).mockReturnValue(1) }
      export const AddOn = { decorators: [withThing] }
      export const Lazy = { play: () => import("./tag") }
      export const Secret = { loaders: [() => db] }
      import Image from "next/image"
      export const Pictured = { render: () => <Tag><Image src="https://pictures.test/a.png" alt="" fill /></Tag> }`,
    "ui/chip.tsx": component("Chip"),
    "ui/chip.examples.tsx": `import { expect } from "next-vitrine/test"
      import { Chip } from "./chip"
      export const Quiet = () => <Chip />
      export const Checked = () => <Chip label="On" />
      Checked.play = ({ canvas }) => expect(canvas.getByText("On")).toBeVisible()`,
    "node_modules/next-vitrine/package.json": JSON.stringify({ exports: { "./test": "./test.js" } }),
    "node_modules/next-vitrine/test.js": "export const expect = 1",
  }),
)

async function exampleOf(name, id) {
  const { components, previews } = await analysis()
  const { slug, examples } = named(components, name)
  const { imports, body } = previews.find((each) => each.slug === slug).modules.find((each) => each.id === id)
  return {
    ...examples.find((each) => each.id === id),
    body,
    imports: imports.map(({ from }) => from.package ?? from.file),
  }
}

test("a story loads only as much of the runtime as it uses", async () => {
  const [plain, decorated, played] = await Promise.all(
    ["plain", "decorated", "played"].map((id) => exampleOf("Tag", id)),
  )
  expect(plain.imports).toEqual(expect.not.arrayContaining(["next-vitrine/story"]))
  expect(decorated.imports).toContain("next-vitrine/story")
  for (const { imports, body } of [plain, decorated]) {
    expect(imports).not.toContain("next-vitrine/test")
    expect(body).not.toContain("next-vitrine/play")
  }
  expect(played.imports).toContain("next-vitrine/test")
  expect(played.body).toContain('import("next-vitrine/play")')
})

test("a story is copied with its helpers and its lines, and with nothing else of its file", async () => {
  const { body, imports } = await exampleOf("Tag", "played")
  expect(body).toContain("userEvent.click(element)")
  expect(body).toContain("open(canvasElement.ownerDocument.body!)")
  expect(body).toContain("vitrineLine(15); expect(args.onPick)")
  expect(body).toContain('fn().mockName("onPick")')
  expect(body).not.toMatch(/not for the browser|Canvas/)
  expect(imports.filter((from) => /storybook|lib\//.test(from))).toEqual([])
})

test("a story's own next/image takes any host", async () => {
  expect((await exampleOf("Tag", "pictured")).body).toContain("unoptimized {...props}")
})

test("tags and globals say where a story shows, and in which theme", async () => {
  expect(await exampleOf("Tag", "decorated")).toMatchObject({ theme: "dark" })
  expect(await exampleOf("Tag", "hidden")).toMatchObject({ isTestOnly: true, skipsTest: undefined })
  expect(await exampleOf("Tag", "skipped")).toMatchObject({ isTestOnly: undefined, skipsTest: true })
})

test("only the example that has a play is a test, and loads the player", async () => {
  const [quiet, checked] = await Promise.all(["quiet", "checked"].map((id) => exampleOf("Chip", id)))
  expect([quiet.hasPlay, checked.hasPlay]).toEqual([undefined, true])
  expect([quiet, checked].map(({ body }) => body.includes("next-vitrine/play"))).toEqual([false, true])
})

test("each story that cannot run is named, with what to use in its place", async () => {
  const { diagnostics } = await analysis()
  expect(
    diagnostics.filter(({ file }) => file === "ui/tag.stories.tsx").map(({ message }) => message),
  ).toEqual([
    expect.stringMatching(/"Mocked".*mocks getUser.*`answers` or MSW/),
    expect.stringMatching(/"Add on".*withThing.*decorator or a hook of your own/),
    expect.stringMatching(/"Lazy".*Import it at the top/),
    expect.stringMatching(/"Secret".*lib\/db.ts, which belongs on the server/),
  ])
})

test("the preview file loses only the decorator, the mock and the add-on that need Storybook", async () => {
  const { previews, diagnostics } = await analyzeFiles({
    "ui/tag.tsx": component("Tag"),
    "ui/tag.stories.tsx": `import { Tag } from "./tag"\nexport default { component: Tag }\nexport const A = {}\nexport const B = {}`,
    ".storybook/main.ts": `export default { addons: ["@storybook/addon-docs", "storybook-addon-apollo-client"] }`,
    ".storybook/preview.tsx": `import { withThing } from "storybook-addon-thing"
      import { sb } from "storybook/test"
      sb.mock(import("../lib/session"))
      export const decorators = [withThing, (Story) => <main><Story /></main>]`,
  })
  expect(previews[0].modules[0].body).toContain("<main>")
  expect(diagnostics.filter(({ code }) => code === "story-unsupported")).toMatchObject([
    {
      file: ".storybook/main.ts",
      message: expect.stringContaining('add-on "storybook-addon-apollo-client"'),
    },
    { line: 3, message: expect.stringContaining('this mock, "../lib/session"') },
    { line: 4, message: expect.stringContaining("one of the decorators") },
  ])
})
