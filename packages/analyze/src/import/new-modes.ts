// Chooses how a new mode is turned on, in the way that the app's other modes are.
import { type ModeMark, type ModeSwitch, VitrineError } from "@vitrine/manifest"
import { marksSelector } from "@vitrine/tokens/overrides"
import type { NewMode } from "@vitrine/tokens/theme"
import { Rule as StyleRule } from "postcss"
import selectorParser from "postcss-selector-parser"
import { describeMark, marksConflict } from "../tokens/marks.ts"
import type { TokenReading } from "../tokens/read-tokens.ts"

export interface AddedMode extends NewMode {
  /** The selector for its rule, if the app has one to model it on. */
  selector?: string
}

const isSameMark = (a: ModeMark, b: ModeMark) => JSON.stringify(a) === JSON.stringify(b)

/** The mode and, if the app has a dark mode that can be on beside it, its dark twin. */
export function newModes(css: TokenReading, name: string): AddedMode[] {
  const { switches } = css.theme
  if (name === "dark") {
    const dark = css.page.darkSwitch()
    const isOnHtml = !dark.prefersDark && dark.marks.every(({ on }) => on === "html")
    return [
      { name, copyOf: "default", switch: dark, selector: isOnHtml ? marksSelector(dark.marks) : undefined },
    ]
  }
  if (!/^[a-z][a-z\d]*(-[a-z\d]+)*$/.test(name) || /^(light|system)$/.test(name)) throw badName(name)

  const usual = switches.default?.marks ?? []
  const ownMarks = (mode: string) =>
    (switches[mode]?.marks ?? []).filter((mark) => !usual.some((each) => isSameMark(each, mark)))
  const model = css.modes.find(
    (mode) => !/^(default|dark|light)$|\+/.test(mode) && ownMarks(mode).length === 1,
  )
  const [old] = ownMarks(model ?? (css.modes.includes("dark") ? "dark" : "light"))
  const mark = markFor(name, old, model)
  const others = usual.filter((each) => !marksConflict([each], [mark]))
  const selectorLike = (mode: string) => (model && old ? selectorFor(css, mode, old, mark) : undefined)
  const own = {
    name,
    copyOf: "default",
    switch: { marks: [mark, ...others] },
    selector: selectorLike(`${model}`),
  }

  const { dark } = switches
  if (!dark || marksConflict([mark], dark.marks)) return [own]
  const both: ModeSwitch = { ...dark, marks: [mark, ...dark.marks] }
  return [
    own,
    { name: `${name}+dark`, copyOf: "dark", switch: both, selector: selectorLike(`${model}+dark`) },
  ]
}

function badName(name: string, advice = "Use lower-case words with dashes between them, such as acme.") {
  return new VitrineError(`A mode cannot be named ${JSON.stringify(name)}.\n  ${advice}`)
}

/** The app's mark with the new name in place of its own, which must be read back as that name. */
function markFor(name: string, old: ModeMark | undefined, model: string | undefined): ModeMark {
  const attribute: ModeMark = { on: "html", kind: "attribute", name: "data-theme", value: name }
  if (!old) return attribute
  const isFlag = old.kind === "class" || old.value === "" || old.value === "true"
  const mark: ModeMark = isFlag
    ? { ...old, name: old.name.replace(describeMark(old).name, name) }
    : { ...old, value: name }
  const read = describeMark(mark).name
  if (read === name) return mark
  if (!model) return attribute
  const prefix = isFlag ? "" : read.slice(0, -name.length)
  if (prefix && name.startsWith(prefix) && old.kind === "attribute")
    return { ...old, value: name.slice(prefix.length) }
  throw badName(
    name,
    `Beside ${model}, its selector ${marksSelector([mark])} would name the mode ${read}. Choose that name.`,
  )
}

/** The selector of the rule that sets a mode's variables, with one mark replaced. */
function selectorFor(css: TokenReading, mode: string, old: ModeMark, mark: ModeMark): string | undefined {
  if (!css.modes.includes(mode) || css.theme.switches[mode]?.prefersDark) return undefined
  const lesser = ["default", ...mode.split("+").filter((part) => part !== mode)]
  for (const { name, variable = name } of css.tokens) {
    const definition = css.definitionOf(variable, mode)
    const rule = definition?.sheetNode?.node.parent
    const isOwn = lesser.every((other) => css.definitionOf(variable, other) !== definition)
    if (!isOwn || !(rule instanceof StyleRule) || rule.parent instanceof StyleRule) continue
    for (const selector of rule.selectors) {
      const replaced = selectorParser((root) =>
        root.walk((node) => {
          if (node.type === "class" && node.value === old.name) node.value = mark.name
          if (node.type !== "attribute" || node.attribute !== old.name || mark.kind !== "attribute") return
          node.attribute = mark.name
          if (node.value) node.setValue(mark.value, { quoteMark: node.quoteMark })
        }),
      ).processSync(selector)
      if (replaced !== selector) return replaced
    }
  }
  return undefined
}
