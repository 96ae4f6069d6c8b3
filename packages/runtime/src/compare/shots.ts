import type { Component, Example, Manifest } from "@vitrine/manifest"
import { PHONE, type PreviewSession, type Rendered, VIEWPORT } from "./session.ts"
import { defaultsSheets, matricesOf, openSheets, PLAIN_SHEET, type Sheet, statesSheets } from "./sheets.ts"
import { authoredOf, type Both, type Subject } from "./subject.ts"

/** One screenshot to take on each side: an example of a component, in one sheet and mode. */
export interface Shot {
  subject: Subject
  /** Absent on a side that lacks the component, the example or the mode. */
  examples: Both<Example | undefined>
  /** What one side lacks: "the mode dark". */
  missing?: string
  sheet: Sheet
  mode: string
  width: number
}

const PHONE_SHEET: Sheet = { ...PLAIN_SHEET, title: "on a phone", isPhone: true }

interface PlanOptions {
  modes?: string[]
  /** How many elements its matrices may have in all. Each cell has those of the whole example. */
  maxElements?: number
}

/** The shots of a component: its main example with its variants, in its states and on a phone, and every example that the team wrote. */
export async function planShots(
  subject: Subject,
  sessions: Both<PreviewSession>,
  manifests: Both<Manifest>,
  {
    modes = [...new Set([...manifests[1].modes, ...manifests[0].modes])],
    maxElements = Infinity,
  }: PlanOptions = {},
): Promise<Shot[]> {
  const { sides } = subject
  const [before, after] = sides
  const { main, width, snapshot } = await chooseExamples(sides, sessions)
  const room = (main[1] ?? main[0])?.room
  const isControl = snapshot?.isInteractive && !main[1]?.opens && (room === "fit" || room === "narrow")
  const given = { ...main[1]?.props, ...after?.presets }
  const sheets = [
    PLAIN_SHEET,
    ...matricesOf(sides, maxElements / (snapshot?.nodes.length || 1)),
    ...(before && after ? defaultsSheets([before, after], given, main[1]?.code) : []),
    ...(before && after && main[1] ? openSheets([before, after], main[1], given) : []),
    ...(before && after && isControl ? statesSheets([before, after], given) : []),
  ]

  const authored = [after, before].flatMap(authoredOf).map(({ id }) => id)
  const others = [...new Set([...authored, ...(await brokenFirstExample(sides, main, sessions[0], width))])]
    .filter((id) => !main.some((example) => example?.id === id))
    .map((id): Shot["examples"] => [exampleOf(before, id), exampleOf(after, id)])
  const onPhone = { examples: main, sheet: PHONE_SHEET, width: PHONE.width, modes: modes.slice(0, 1) }
  const views = [
    ...sheets.map((sheet) => ({ examples: main, sheet, width, modes })),
    ...(before && after && width !== PHONE.width ? [onPhone] : []),
    ...others.map((examples) => ({ examples, sheet: PLAIN_SHEET, width, modes })),
  ]

  return views.flatMap(({ examples, sheet, width, modes }) =>
    modes.flatMap((mode): Shot[] => {
      const [old, now] = examples.map((example, side) =>
        manifests[side]?.modes.includes(mode) ? example : undefined,
      )
      const missing =
        !before || !after ? subject.name : examples.every(Boolean) ? `the mode ${mode}` : "the example"
      if (!(old && sheet.on[0]) && !(now && sheet.on[1])) return []
      return [
        { subject, examples: [old, now], missing: old && now ? undefined : missing, sheet, mode, width },
      ]
    }),
  )
}

/** A placeholder for the example of a component that has none, or that does not compile. The stage says which. */
const NO_EXAMPLE: Example = { id: "", title: "", source: "generated", props: {}, code: "", room: "fit" }

const exampleOf = (component: Component | undefined, id: string | undefined) =>
  component?.examples.find((example) => example.id === id)

/** Picks the same example on both sides if it can. Otherwise each stage would pick the first that works on its side. */
async function chooseExamples([before, after]: Subject["sides"], [base, branch]: Both<PreviewSession>) {
  const [component, session] = after ? [after, branch] : [before as Component, base]
  const pickedIn = (side: Component, { example }: Rendered) =>
    exampleOf(side, example) ?? side.examples[0] ?? NO_EXAMPLE
  let { width } = VIEWPORT
  let rendered = await session.render(component, {}, width)
  // A menu for phones is hidden at any greater width.
  if (rendered.status === "blank") {
    const narrow = await session.render(component, {}, PHONE.width)
    if (narrow.status === "shown") [rendered, width] = [narrow, PHONE.width]
  }
  const picked = pickedIn(component, rendered)
  const chosen = (...main: Shot["examples"]) => ({ main, width, snapshot: rendered.scene?.snapshot })
  if (!before || !after) return chosen(before && picked, after && picked)

  const isSame = (example: Example) => exampleOf(before, example.id)?.code === example.code
  if (rendered.status === "shown") {
    if (isSame(picked) || (authoredOf(after).includes(picked) && exampleOf(before, picked.id)))
      return chosen(exampleOf(before, picked.id), picked)
    // An example that is copied from a page changes with that page, which is not a change to the component.
    for (const example of after.examples.filter(isSame)) {
      const { status } = await branch.render(after, { example: example.id }, width)
      if (status === "shown") return chosen(exampleOf(before, example.id), example)
    }
  }
  const old = pickedIn(before, await base.render(before, {}, width))
  return chosen(old, rendered.status === "shown" ? picked : (exampleOf(after, old.id) ?? picked))
}

/** If the branch breaks the first example, its stage shows another. The first is then compared too, so that the break is reported. */
async function brokenFirstExample(
  [before, after]: Subject["sides"],
  main: Shot["examples"],
  base: PreviewSession,
  width: number,
) {
  const first = after?.examples[0]
  if (!before || !first || first === main[1] || exampleOf(before, first.id)?.code !== first.code) return []
  return (await base.render(before, { example: first.id }, width)).status === "shown" ? [first.id] : []
}
