import { expect, test } from "vitest"
import { causeText } from "./causes/explain.ts"
import { sourceOf } from "./causes/source.ts"
import { withDefaults } from "./changed-defaults.ts"

const CARD = `cn("p-4", elevation === "raised" && "shadow-card")`
const example = { code: "<Card />", props: {} }
const manifestWith = (elevation) => ({
  components: [
    {
      slug: "card",
      name: "Card",
      file: "card.tsx",
      parts: [],
      props: [{ name: "elevation", default: elevation }],
    },
    { slug: "stat", name: "Stat", file: "stat.tsx", parts: [], props: [], usage: { composes: ["card"] } },
  ],
})
const trace = (className) => ({ tokens: [], declaration: className && { className } })
const swap = (what, from, to) => ({ what, source: sourceOf(trace(from), trace(to), () => false) })
const DROPPED = swap("shadow", "shadow-card", undefined)

function causesOf(
  causes,
  { at = 0, defaults = ["raised", "flat"], texts = [CARD, CARD], props = {}, matrix },
) {
  const manifests = defaults.map(manifestWith)
  const shot = {
    subject: { sides: manifests.map(({ components }) => components[at]) },
    examples: [example, { ...example, props }],
    sheet: { view: { matrix } },
  }
  const sources = texts.map((text) => (file) => (file === "card.tsx" ? text : ""))
  return withDefaults(causes, shot, manifests, sources).map(causeText)
}

const BY_DEFAULT = 'shadow, from the default of `Card.elevation`, `"raised" → "flat"`'
const LISTED = 'the default of Card.elevation "raised" → "flat"'
const BY_CLASS = "shadow, from dropping `shadow-card`"

test.each([
  ["in the component", [DROPPED], {}, [BY_DEFAULT]],
  ["in one that renders it", [DROPPED], { at: 1 }, [BY_DEFAULT]],
  [
    "that adds a class",
    [swap("shadow", undefined, "shadow-card")],
    { defaults: ["flat", "raised"] },
    ['shadow, from the default of `Card.elevation`, `"flat" → "raised"`'],
  ],
  [
    "beside an edited class",
    [DROPPED, swap("padding", "p-4", "p-6")],
    { texts: [CARD, CARD.replace("p-4", "p-6")] },
    [BY_DEFAULT, "padding, from `p-4` → `p-6`"],
  ],
  ["that selects no class", [{ what: "text" }], {}, [LISTED, "text"]],
  ["against a deployment, which has no source", [DROPPED], { texts: [undefined, CARD] }, [LISTED, BY_CLASS]],
  ["that the example overrides", [DROPPED], { props: { elevation: "flat" } }, [BY_CLASS]],
  ["that a matrix overrides", [DROPPED], { matrix: ["elevation"] }, [BY_CLASS]],
])("a changed default %s", (_, causes, options, expected) => {
  expect(causesOf(causes, options)).toEqual(expected)
})
