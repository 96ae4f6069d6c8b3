import {
  type Component,
  type Control,
  controlsOf,
  type Example,
  isStateProp,
  statesOf,
  type Values,
  type View,
} from "@vitrine/manifest"
import { orderControls } from "@vitrine/manifest/control-order"
import { OPEN_PROPS, SHOW_PROPS } from "@vitrine/manifest/libraries"
import type { Both } from "./subject.ts"

/** A view of an example that fits in one screenshot: the example alone, a matrix of its options, or its states. */
export interface Sheet {
  /** Empty for the example alone. */
  title: string
  view: View
  /** For each side, props that apply on top of the example's. */
  values?: Both<Values>
  /** Those values are each side's defaults. */
  showsDefaults?: boolean
  /** It is taken at a phone's width, where an app may hide the component on purpose. */
  isPhone?: boolean
  /** The sides that can draw it. */
  on: Both<boolean>
  /** The differences between its cells that are known from the props: `variant "ghost" removed`. */
  changes: string[]
}

export const PLAIN_SHEET: Sheet = { title: "", view: {}, on: [true, true], changes: [] }

const MAX_MATRICES = 6
/** Two props share a matrix only if it has no more cells than this. */
const MAX_CELLS = 64

/**
 * The first matrix is that of the component's page. The other options and switches follow, two to a sheet, up to
 * `maxCells` in all. One whose options have changed is always among them.
 */
export function matricesOf(sides: Both<Component | undefined>, maxCells = Infinity): Sheet[] {
  const [before, after] = sides.map((side) => new Map(side ? axesOf(side) : []))
  const optionsOf = (name: string) => [before, after].map((axes) => axes?.get(name))
  const sizeOf = (name: string) => Math.max(...optionsOf(name).map((options) => options?.length ?? 0))
  const rank = (name: string) =>
    /variant/i.test(name) ? 0 : /size/i.test(name) ? 1 : sizeOf(name) > 2 ? 2 : 3
  const names = [...new Set([after, before].flatMap((axes) => [...(axes?.keys() ?? [])]))]
    .filter((name) => sizeOf(name) > 1)
    .sort((a, b) => rank(a) - rank(b))
  const isShared = (name: string) => optionsOf(name).every((options, side) => options || !sides[side])

  const pairs: [string, string?][] = []
  for (const name of names.filter(isShared)) {
    const last = pairs.at(-1)
    if (last?.length === 1 && sizeOf(last[0]) * sizeOf(name) <= MAX_CELLS) last.push(name)
    else pairs.push([name])
  }
  const changesOf = (name: string) => {
    const [old, now] = optionsOf(name)
    return old && now ? setChanges(old, now, (option) => `${name} ${JSON.stringify(option)}`) : []
  }
  const cellsUpTo = (last: number) =>
    pairs
      .slice(0, last + 1)
      .reduce((sum, [row, column]) => sum + sizeOf(row) * (column ? sizeOf(column) : 1), 0)
  const shared = pairs
    .map(
      (matrix): Sheet => ({
        title: matrix.join(" × "),
        view: { matrix },
        on: [true, true],
        changes: matrix.flatMap((name = "") => changesOf(name)),
      }),
    )
    .filter(({ changes }, at) => (at < MAX_MATRICES && cellsUpTo(at) <= maxCells) || changes.length > 0)
  const oneSided = names
    .filter((name) => !isShared(name))
    .map((name): Sheet => {
      const isNew = !before?.has(name)
      const changes = [`the options of ${name} ${isNew ? "added" : "removed"}`]
      return { title: name, view: { matrix: [name] }, on: [!isNew, isNew], changes }
    })
  return [...shared, ...oneSided]
}

/** `given` are the example's props. A checked box hides the styles of an unchecked one, so it is shot both ways. */
export function statesSheets([before, after]: Both<Component>, given: Values): Sheet[] {
  const namesOf = (component: Component) => statesOf(controlsOf(component)).map(({ name }) => name)
  const changes = setChanges(namesOf(before), namesOf(after), (name) => `the state ${name}`)
  const sheet: Sheet = { title: "states", view: { states: true }, on: [true, true], changes }
  const on = Object.keys(given).filter((name) => given[name] === true && isStateProp(name))
  const off = Object.fromEntries(on.map((name) => [name, false]))
  const turnedOff: Sheet = {
    ...sheet,
    title: `states, ${on.join(" and ")} off`,
    values: [off, off],
    changes: [],
  }
  return on.length > 0 ? [sheet, turnedOff] : [sheet]
}

/** A changed default does not show in an example that sets the prop, so each side is given its own. */
export function defaultsSheets([before, after]: Both<Component>, given: Values, code = ""): Sheet[] {
  const [old, now] = [before, after].map(
    (side) => new Map(controlsOf(side).map((control) => [control.name, control.default])),
  )
  const values: Both<Values> = [{}, {}]
  // `given` has only the literals of an example, whose code may also compute a prop or spread it.
  const maySet = (name: string) => name in given || code.includes(name) || code.includes("{...")
  for (const name of [...(now?.keys() ?? [])].filter(maySet)) {
    const [from, to] = [old?.get(name), now?.get(name)]
    if (from === undefined || to === undefined || JSON.stringify(from) === JSON.stringify(to)) continue
    values[0][name] = from
    values[1][name] = to
  }
  const names = Object.keys(values[1])
  const title = `default ${names.join(" and ")}`
  return names.length > 0 ? [{ ...PLAIN_SHEET, title, values, showsDefaults: true }] : []
}

/** The list of a select, say, whose example shows it closed. */
export function openSheets(
  sides: Both<Component>,
  { opens }: Pick<Example, "opens">,
  given: Values,
): Sheet[] {
  if (opens || SHOW_PROPS.some((name) => given[name] === true)) return []
  const isOnBoth = (name: string) =>
    sides.every((side) => controlsOf(side).some((each) => each.name === name && each.kind === "switch"))
  // With a default, the component may close itself.
  const names = OPEN_PROPS.filter(isOnBoth)
  const name = names.find((each) => !each.startsWith("default")) ?? names[0]
  return name ? [{ ...PLAIN_SHEET, title: "open", values: [{ [name]: true }, { [name]: true }] }] : []
}

/** Leaves out props such as `autoFocus`, which would crowd out visual ones, and props that open overlays, which would cover each other. */
function axesOf({ props }: Component): [name: string, options: unknown[]][] {
  const optionsOf = (control: Control) =>
    control.kind === "options" ? control.options : control.kind === "switch" ? [false, true] : undefined
  // A deprecated variant is collapsed on the docs page, but still renders.
  const current = props.map((prop) => ({ ...prop, deprecated: false }))
  return orderControls(controlsOf({ props, domProps: [] }), current).leading.flatMap((control) => {
    const options = optionsOf(control)
    return options && ![...OPEN_PROPS, ...SHOW_PROPS].includes(control.name) ? [[control.name, options]] : []
  })
}

function setChanges<Item>(before: Item[], after: Item[], describe: (item: Item) => string): string[] {
  return [
    ...before.filter((item) => !after.includes(item)).map((item) => `${describe(item)} removed`),
    ...after.filter((item) => !before.includes(item)).map((item) => `${describe(item)} added`),
  ]
}
