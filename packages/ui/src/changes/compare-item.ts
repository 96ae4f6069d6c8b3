import { type Component, controlsOf, type Manifest } from "@vitrine/manifest"
import {
  type Both,
  type Cause,
  causeText,
  compareShot,
  PLAIN_SHEET,
  type PreviewSession,
  planShots,
  queryOf,
  type Sheet,
  type Shot,
  type ShotComparison,
  withDefaults,
} from "@vitrine/runtime/compare"
import { gridOf } from "@vitrine/runtime/examples/scene-spec"
import { editOf, type Picture, type Result, SIDES } from "./results.ts"

export interface ItemSides {
  components: Both<Component>
  manifests: Both<Manifest>
  sessions: Both<PreviewSession>
  modes: string[]
  /** The branch edits its own file. */
  isEdited: boolean
}

/** An example with one sheet or one variant, with a shot for each mode in which it differs. */
interface View {
  title: string
  shots: Shot[]
  causes: Cause[]
}

/** A matrix with different edits in more cells than this is shown whole. */
const MAX_VARIANTS = 3
/** For the matrices of a component that is only reached. The frames share the page's thread, so large ones make it stall. */
const MAX_ELEMENTS = 1500
const UNSTABLE = "It looks different each time that it renders."
const NO_SOURCE = () => undefined

/**
 * Takes the shots that `diff --visual` does, and keeps the fewest views that show every edit. Each of those is
 * then compared again, so that a preview that was still busy is not reported.
 */
export async function compareItem({
  components,
  manifests,
  sessions,
  modes,
  isEdited,
}: ItemSides): Promise<Result> {
  const { slug, name } = components[1]
  const planned = await planShots({ slug, name, sides: components }, sessions, manifests, {
    modes,
    maxElements: isEdited ? Infinity : MAX_ELEMENTS,
  })
  const views = new Map<string, [Shot, ShotComparison][]>()
  let reason: string | undefined
  for (const shot of planned) {
    const comparison = await compareShot(shot, sessions, manifests, true)
    if (comparison.verdict === "not shown") reason ??= comparison.causes[0]?.what
    if (comparison.verdict !== "different") continue
    const key = `${shot.examples.map((example) => example?.id)} ${shot.sheet.title}`
    views.set(key, [...(views.get(key) ?? []), [shot, comparison]])
  }

  const shown = new Set<string>()
  const isNew = ({ causes }: View) => causes.some((cause) => !shown.has(editOf(cause)))
  const pictures: Picture[] = []

  async function confirm({ title, shots, causes: expected }: View): Promise<boolean> {
    const earlier = pictures.length
    for (const shot of shots) {
      const { verdict, causes, clip, top } = await compareShot(shot, sessions, manifests, true)
      if (verdict !== "different") continue
      const steady = causes.filter((cause) => expected.map(causeText).includes(causeText(cause)))
      if (steady.length === 0) reason ??= UNSTABLE
      else {
        for (const cause of steady) shown.add(editOf(cause))
        const explained = withDefaults(steady, shot, manifests, [NO_SOURCE, NO_SOURCE])
        const { mode, width } = shot
        pictures.push({ view: title, mode, width, queries: queriesOf(shot), clip, top, causes: explained })
      }
    }
    return pictures.length > earlier
  }

  for (const found of views.values()) {
    const whole = wholeOf(found, planned[0])
    const variants = variantsOf(found, components[1], shown)
    if (variants.length <= MAX_VARIANTS) for (const variant of variants) await confirm(variant)
    // The same edit can work out differently on a phone.
    if (isNew(whole) || (found[0]?.[0].sheet.isPhone && pictures.length > 0)) await confirm(whole)
  }
  if (pictures.length > 0) return { verdict: "different", pictures }
  return reason === undefined ? { verdict: "same" } : { verdict: "not compared", reason }
}

function wholeOf(found: [Shot, ShotComparison][], main: Shot | undefined): View {
  const shots = found.map(([shot]) => shot)
  const example = shots[0]?.examples[1]
  const ofExample = example === main?.examples[1] ? "Default" : `Example: ${example?.title}`
  const title = shots[0]?.sheet.title.replace(/^./, (first) => first.toUpperCase()) || ofExample
  return { title, shots, causes: found.flatMap(([, { causes }]) => causes) }
}

/** The cells of a matrix that each add an edit to those that are shown, as views of their own. */
function variantsOf(found: [Shot, ShotComparison][], component: Component, shown: Set<string>): View[] {
  const { matrix } = found[0]?.[0].sheet.view ?? {}
  const grid = matrix && gridOf({ controls: controlsOf(component) }, { matrix, values: {} })
  const covered = new Set(shown)
  return (grid?.rows ?? []).flatMap((row) =>
    row.cells.flatMap(({ label, values }): View[] => {
      const inGrid = grid?.columns ? `${row.label} ${label}` : label
      const own = found.flatMap(([shot, { cells = [] }]) => {
        const causes = cells.find(([each]) => each === inGrid)?.[1]
        const sheet: Sheet = { ...PLAIN_SHEET, values: [values, values] }
        return causes ? { shot: { ...shot, sheet }, causes } : []
      })
      const causes = own.flatMap((each) => each.causes)
      if (causes.every((cause) => covered.has(editOf(cause)))) return []
      for (const cause of causes) covered.add(editOf(cause))
      const title = Object.entries(values).map(([prop, value]) => `${prop} ${value}`)
      return [{ title: title.join(", "), shots: own.map(({ shot }) => shot), causes }]
    }),
  )
}

function queriesOf({ subject, examples, sheet, mode }: Shot): Picture["queries"] {
  const on = (side: 0 | 1) => {
    const [component, example] = [subject.sides[side], examples[side]]
    if (!component || !example || !sheet.on[side]) return undefined
    return queryOf(
      component,
      { ...sheet.view, example: example.id, mode, side: SIDES[side] },
      sheet.values?.[side],
    )
  }
  return [on(0), on(1)]
}
