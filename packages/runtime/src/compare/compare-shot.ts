import type { Manifest } from "@vitrine/manifest"
import { type Differences, differencesOf, invisibleDifferences } from "./causes/differences.ts"
import { type Cause, type Evidence, editsIn, explain } from "./causes/explain.ts"
import { paintsSame } from "./causes/paint.ts"
import { withColorsOf } from "./causes/rounding.ts"
import type { HasChanged } from "./causes/source.ts"
import type { DomSnapshot } from "./page/read-snapshot.ts"
import { type Clip, type PreviewSession, type Scene, VIEWPORT } from "./session.ts"
import type { Shot } from "./shots.ts"
import type { Both } from "./subject.ts"

/** The result of taking a shot once on each side. */
export interface ShotComparison {
  verdict: "same" | "different" | "not shown"
  /** Equal for two comparisons that found the same differences. */
  signature: string
  causes: Cause[]
  /** By label, the cells of the sheet in which an edit shows. */
  cells?: [label: string, causes: Cause[]][]
  /** How far down the page the first difference is. */
  top?: number
  pictures: Both<Uint8Array | undefined>
  clip: Clip
}

/** Room for shadows and focus rings. */
const MARGIN = 24
const MAX_SIZE = { width: 2400, height: 4000 }

const isSamePicture = (a: Uint8Array | undefined, b: Uint8Array | undefined) =>
  a?.length === b?.length && (a ?? []).every((byte, at) => byte === b?.[at])

/** Whether two comparisons of one shot agree. */
export function isSameComparison(a: ShotComparison, b: ShotComparison): boolean {
  const hasSamePictures = () => a.pictures.every((picture, side) => isSamePicture(picture, b.pictures[side]))
  return a.verdict === b.verdict && a.signature === b.signature && (!a.signature || hasSamePictures())
}

/** Finding the causes takes longer than the pictures, so the first round leaves them out. */
export async function compareShot(
  shot: Shot,
  sessions: Both<PreviewSession>,
  manifests: Both<Manifest>,
  findsCauses: boolean,
): Promise<ShotComparison> {
  const { subject, examples, sheet, mode, width } = shot
  const [before, after] = await Promise.all(
    sessions.map((session, side) => {
      const [component, example] = [subject.sides[side], examples[side]]
      const view = { ...sheet.view, example: example?.id, mode }
      return component && example && sheet.on[side]
        ? session.render(component, view, width, sheet.values?.[side])
        : undefined
    }),
  )
  const unshown = [before, after].filter((rendered) => rendered && rendered.status !== "shown")
  const snapshots = [before, after].flatMap((rendered) => rendered?.scene?.snapshot ?? [])
  const clip = clipOf(snapshots, width)
  if (before && after && (unshown.length === 2 || unshown[0]?.status === "skipped")) {
    const causes = [{ what: unshown.at(-1)?.message ?? "" }]
    const isHidden = sheet.isPhone && before.status === "blank" && after.status === "blank"
    return {
      verdict: isHidden ? "same" : "not shown",
      signature: "",
      causes,
      pictures: [undefined, undefined],
      clip,
    }
  }

  const pictures = await Promise.all([before?.scene?.picture?.(clip), after?.scene?.picture?.(clip)])
  const different = { verdict: "different" as const, signature: "", pictures, clip }
  const known = sheet.changes.map((what) => ({ what }))
  if (!before || !after) {
    const causes = shot.missing ? [{ what: `${shot.missing} ${after ? "added" : "removed"}` }] : known
    return { ...different, causes }
  }
  if (unshown.length > 0 || !before.scene || !after.scene) {
    const what =
      after.status === "shown"
        ? `it shows again. Before: ${before.message}`
        : `it no longer shows: ${after.message}`
    return { ...different, causes: [{ what }] }
  }

  const now = after.scene.snapshot
  const old = pictures[1] ? before.scene.snapshot : withColorsOf(now, before.scene.snapshot)
  const all = differencesOf(old, now)
  const looksSame = pictures[1] ? isSamePicture(...pictures) : paintsSame(old, now, all)
  const differences = looksSame ? invisibleDifferences(all) : all
  const { pairs, styles, added, removed } = differences
  if (looksSame && pairs.length + styles.length + known.length === 0)
    return { ...different, verdict: "same", causes: [] }
  const signature = JSON.stringify([pairs.flat().map(({ text }) => text), styles.map(({ values }) => values)])
  if (!findsCauses) return { ...different, signature, causes: [] }

  const evidence = await evidenceOf([before.scene, after.scene], differences, manifests, mode)
  const cells = now.cells
    .map((label): [string, Cause[]] => [label, editsIn(evidence, label)])
    .filter(([, causes]) => causes.length > 0)
  const retitled = pairs.filter(([from, to]) => from.text !== to.text)
  const changed = [...added, ...removed, ...retitled.flat(), ...styles.flatMap(({ pair }) => pair)]
  const top = changed.find(({ isVisible }) => isVisible)?.box[1]
  return { ...different, signature, causes: explain(evidence, known), cells, top }
}

/** The same on both sides, so that the pictures can be overlaid. */
export function clipOf(snapshots: DomSnapshot[], width: number): Clip {
  const all =
    snapshots.length > 0 ? snapshots.map(({ edges }) => edges) : [{ left: 0, top: 0, right: 320, bottom: 80 }]
  const span = (starts: number[], ends: number[], viewport: number, largest: number) => {
    const end = Math.ceil(Math.max(...ends))
    const start = Math.min(Math.max(0, Math.floor(Math.min(...starts)) - MARGIN), viewport - 1)
    // A margin does not justify a full-page screenshot, which lays the page out again.
    const limit = end <= viewport ? viewport : largest
    return [start, Math.max(1, Math.min(end + MARGIN, limit) - start)] as const
  }
  const [x, w] = span(
    all.map(({ left }) => left),
    all.map(({ right }) => right),
    width,
    MAX_SIZE.width,
  )
  const [y, h] = span(
    all.map(({ top }) => top),
    all.map(({ bottom }) => bottom),
    VIEWPORT.height,
    MAX_SIZE.height,
  )
  return { x, y, width: w, height: h }
}

async function evidenceOf(
  scenes: Both<Scene>,
  differences: Differences,
  manifests: Both<Manifest>,
  mode: string,
): Promise<Evidence> {
  const traceOn = (side: 0 | 1) => {
    const { snapshot, trace } = scenes[side]
    const asked = differences.styles.map(({ pair, values }) => ({
      node: snapshot.nodes.indexOf(pair[side]),
      pseudo: pair[side].pseudo,
      properties: values.map(([property]) => property),
    }))
    return asked.length > 0 ? trace(asked, manifests[side].tokens) : []
  }
  const hasChanged: HasChanged = (name, paired) => {
    const [old, now] = manifests.map(({ tokens }) => {
      const token = tokens.find((each) => each.name === name)
      return JSON.stringify(paired ? token?.paired : token?.values[mode])
    })
    return old !== now
  }
  const traces = await Promise.all([traceOn(0), traceOn(1)])
  return { snapshots: [scenes[0].snapshot, scenes[1].snapshot], differences, traces, hasChanged }
}
