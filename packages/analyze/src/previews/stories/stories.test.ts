import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../../test/support/analysis.ts"
import { memoize } from "../../cache/memoize.ts"

const component = (name) =>
  `export const ${name} = (props: { label?: string; tone?: string; children?: React.ReactNode }) => <i />\n`
const withStories = (name, stories, more = "") => ({
  [`ui/${name}.tsx`]: component(name) + more,
  [`ui/${name}.stories.tsx`]: `import { ${name} } from "./${name}"\n${stories}`,
})

const analysis = memoize(() =>
  analyzeFiles({
    ...withStories(
      "Made",
      `import preview from "#.storybook/preview"
      const meta = preview.type<{ args: {} }>().meta({ component: Made, args: { tone: "calm" } })
      export const Empty = meta.story()
      export const First = meta.story({ args: { label: "One" } })
      export const Second = First.extend({ name: "The second", args: { children: "Two" } })
      export const Third = meta.story({ args: { ...First.input.args, tone: "loud" } })
      export const Drawn = meta.story(() => <Made label="Own" />)`,
    ),
    ...withStories(
      "Sorted",
      `const meta = { component: Sorted, excludeStories: /data$/i } satisfies object
      export default meta
      export const SampleData = { args: {} }
      export const small = { args: { label: "s" } }
      const Inner = { args: { label: "i" } }
      export { Inner as Renamed }
      export { Shared } from "./shared"
      export * from "./more"
      export const __namedExportsOrder = ["Renamed", "small"]`,
    ),
    "ui/more.ts": "export const More = {}",
    "ui/shared.ts": `export const Shared = { args: { label: "far" } }`,
    ...withStories(
      "Listed",
      `export default { component: Listed, includeStories: ["Kept"] }
      export const Kept = {}
      export const Other = {}`,
    ),
    ...withStories(
      "Reused",
      `export default { component: Reused, argTypes: { onPick: { action: "picked" }, children: { mapping: { Bold: <b /> } } } }
      const Template = (args) => <Reused {...args} />
      const makeArgs = () => ({ tone: "made" })
      export const Old = Template.bind({})
      Old.args = { label: "Old" }
      Old.storyName = "From a template"
      export const Typed: { args?: object } = { args: { ...Old.args, children: "Bold" } }
      export const Copy = { ...Typed, args: { ...makeArgs(), label: "Copy" } }
      export const Method = { render({ label }) { return <Reused tone={label} /> } }`,
    ),
    ...withStories(
      "Card",
      `import { CardTitle } from "./Card"\nexport default { component: CardTitle }\nexport const Part = { args: { label: "Top" } }`,
      component("CardTitle"),
    ),
    ...withStories(
      "Odd",
      `export default { component: Odd }
      export const rows = [1, 2]
      export const user = { id: 1 }`,
    ),
    ...withStories("Legacy", `storiesOf("Legacy", module).add("plain", () => <Legacy />)`),
    "app/home.stories.tsx": `import Page from "./page"\nexport default { component: Page }\nexport const Plain = {}`,
    "stories/nobody.stories.tsx": `export default { title: "Nobody" }\nexport const Alone = () => <i />`,
    "stories/foreign.stories.tsx": `import Link from "next/link"\nexport default { component: Link }\nexport const Plain = {}`,
  }),
)

async function storiesOf(name) {
  const { examples } = named((await analysis()).components, name)
  const stories = examples.filter(({ source }) => source === "story")
  return stories.map(({ title, code }) => [title, code.replace(/\s+/g, " ")])
}

test("a factory's stories take its meta's args, and may extend each other", async () => {
  expect(await storiesOf("Made")).toEqual([
    ["Empty", '<Made tone="calm" />'],
    ["First", '<Made tone="calm" label="One" />'],
    ["The second", '<Made tone="calm" label="One">Two</Made>'],
    ["Third", '<Made label="One" tone="loud" />'],
    ["Drawn", '<Made label="Own" />'],
  ])
})

test("every named export is a story, in the stated order, unless the meta leaves it out", async () => {
  expect((await storiesOf("Sorted")).map(([title]) => title)).toEqual(["Renamed", "Small", "Shared", "More"])
  expect(await storiesOf("Listed")).toEqual([["Kept", "<Listed />"]])
})

test("args come through spreads of other stories, mappings and actions", async () => {
  expect(await storiesOf("Reused")).toEqual([
    ["From a template", "<Reused {...args} />"],
    ["Typed", '<Reused onPick={() => {}} label="Old"> {<b />} </Reused>'],
    ["Copy", '<Reused onPick={() => {}} {...makeArgs()} label="Copy" />'],
    ["Method", "<Reused tone={label} />"],
  ])
  const { modules } = (await analysis()).previews.find(({ slug }) => slug === "reused")
  expect(modules.find(({ id }) => id === "typed").body).toContain('onPick={logged("onPick")}')
})

test("the args of a part's story go to that part", async () => {
  expect(await storiesOf("Card")).toEqual([
    ["Part", '<CardTitle label="Top" />'],
    // These are the next test's.
    ["Plain", expect.any(String)],
    ["Alone", expect.any(String)],
  ])
})

test("stories about none of the app's components are only tests, in the first one's preview", async () => {
  const [first] = (await analysis()).components
  const guests = first.examples.filter(({ file }) => file?.startsWith("stories/"))
  expect(guests.map(({ title, isTestOnly }) => [title, isTestOnly])).toEqual([
    ["Plain", true],
    ["Alone", true],
  ])
})

test("each story and each file that is skipped is reported with its cause", async () => {
  const { diagnostics } = await analysis()
  expect(
    diagnostics
      .filter(({ code }) => code === "example-left-out")
      .map(({ file, message }) => `${file} ${message}`),
  ).toEqual([
    expect.stringMatching(/^app\/home.*is a route, app\/page.tsx/),
    expect.stringMatching(/^ui\/Legacy.*no meta/),
    expect.stringMatching(/^ui\/Odd.*"Rows".*not an object.*excludeStories/),
    expect.stringMatching(/^ui\/Odd.*"User".*none of a story's fields/),
  ])
})
