// What each colour is for. The config decides first, then a colour's name, then its aliases, then its use.
import { COLOR_ROLES, type ColorRole } from "@vitrine/manifest"
import type { Colors } from "./colors.ts"
import { CHART_WORDS, type Entry, type Palette, type Ramp } from "./palette.ts"
import { type Color, isSameColor } from "./shades.ts"

/** A colour's part in its role. */
export type Part =
  /** The role's own colour: `primary`. */
  | { kind: "main" }
  /** Keeps its distance from another colour: `primary-hover`. */
  | { kind: "state"; base: Entry }
  /** Is drawn on another colour: `primary-foreground`. */
  | { kind: "text"; surface: Entry }
  /** Must stand out from the page, as a line or as text: `ring`, `link`. */
  | { kind: "line" | "ink" }
  /** Keeps its lightness: `primary-soft`. */
  | { kind: "shade" }

export interface Roles {
  /** Has no steps of ramps. */
  entries: Map<Entry, ColorRole>
  ramps: Map<Ramp, ColorRole>
  partOf(entry: Entry): Part
  /** No name says which colour is the brand's, so the roles depend on the colour that was chosen. */
  isGuessed: boolean
}

const list = (words: string) => words.split(/\s+/)

const TEXT = list("foreground fg text ink content heading label icon placeholder link")
const SURFACES = list("background bg surface page canvas body paper fill")
const LINES = list("border line stroke outline divider separator")
const GREYS = list("gray grey neutral slate zinc stone")
const STATES = list("hover hovered active pressed focus dark darker darken light lighter strong emphasis")
/** After a role's word, these still name its own colour. */
const OWN = list("default main base solid fill bg background")
const HUES =
  list(`red orange amber yellow lime green emerald teal cyan sky blue indigo violet purple fuchsia pink
  rose navy gold brown black white`)

/** The first row that has one of a name's words decides. */
const NAMES: { role: ColorRole; words: string[]; unlessAfter?: string[] }[] = [
  { role: "chart", words: CHART_WORDS },
  { role: "success", words: list("success positive") },
  { role: "warning", words: list("warning warn caution") },
  { role: "danger", words: list("danger destructive error critical negative invalid") },
  { role: "info", words: list("info informative") },
  { role: "accent", words: ["accent"] },
  // `text-secondary` and `bg-primary` rank greys.
  { role: "accent", words: ["secondary"], unlessAfter: [...TEXT, ...SURFACES, ...LINES] },
  { role: "brand", words: list("brand cta") },
  { role: "brand", words: list("primary action"), unlessAfter: [...TEXT, ...SURFACES, ...LINES] },
  { role: "neutral", words: ["offset"] },
  { role: "brand", words: list("ring focus link") },
  {
    role: "neutral",
    words: [
      ...[...TEXT, ...SURFACES, ...LINES, ...GREYS],
      ...list("base card popover tooltip panel sidebar muted subtle input field overlay scrim backdrop"),
    ],
  },
]

const ROLE_WORDS = NAMES.flatMap(({ role, words }) => (role === "neutral" ? [] : words))
const has = (words: string[], among: string[]) => words.some((word) => among.includes(word))

function roleByName(words: string[]): ColorRole | undefined {
  const { role } =
    NAMES.find(({ words: own, unlessAfter = [] }) => {
      const at = words.findIndex((word) => own.includes(word))
      return at >= 0 && !has(words.slice(0, at), unlessAfter)
    }) ?? {}
  // A chart's grid and labels are no series.
  return role === "chart" && has(words, [...TEXT, ...SURFACES, ...LINES, "grid", "axis"]) ? "neutral" : role
}

/** A grey with a tint has less chroma than this. */
export const COLORFUL = 0.06

/** A library's variables for its own widget are not the app's theme. */
export const isOwn = ({ token }: Entry) =>
  token.origin === "app" || (token.origin === "package" && token.themed)

const sum = (entries: Entry[]) => entries.reduce((total, { uses }) => total + uses, 0)
const membersOf = (owner: Entry | Ramp) => ("steps" in owner ? owner.steps : [owner])

/** Aliases are followed in `mode`, since each of an app's brands may have its own ramps. */
export function rolesOf(palette: Palette, colors: Colors, mode: string, brand?: Color): Roles {
  const found = new Map<Entry | Ramp, ColorRole>()
  const singles = palette.entries.filter((entry) => !entry.ramp && isOwn(entry) && !entry.isBasic)
  const isColorful = (owner: Entry | Ramp) =>
    membersOf(owner).some((entry) => (colors.colorIn(entry, mode)?.c ?? 0) >= COLORFUL)
  const ramps = palette.ramps.filter(({ steps }) => steps.some(isOwn))
  const usedGreys = palette.ramps.filter(({ words, steps }) => has(words, GREYS) && sum(steps) > 0)

  const configured = new Set<Entry | Ramp>()
  for (const owner of [...palette.entries.filter(({ ramp }) => !ramp), ...palette.ramps]) {
    const role = membersOf(owner).find(({ token }) => token.role)?.token.role
    if (role) configured.add(owner)
    if (role) found.set(owner, role)
  }
  const hasConfiguredBrand = [...found.values()].includes("brand")
  for (const owner of [...singles, ...ramps, ...usedGreys]) {
    // `--text-color-primary` is Tailwind's `text-primary`, and so belongs with `--color-primary`.
    const name = "steps" in owner ? "" : owner.token.name
    const shared = name.startsWith("--text-color-") && palette.entryOf(name.replace("--text", "-"))
    const role = roleByName((shared || owner).words)
    if (role && !found.has(owner) && !(role === "neutral" && isColorful(owner))) found.set(owner, role)
  }

  const surfaces = new Map(palette.pairs.toReversed().map(({ text, surface }) => [text, surface]))
  const byWords = new Map(singles.map((entry) => [entry.words.join(), entry]))
  const mains = new Set<Entry>([...configured].flatMap((owner) => ("steps" in owner ? [] : owner)))

  function partOf(entry: Entry): Part {
    const { words } = entry
    const last = words.at(-1) ?? ""
    const surface = surfaces.get(entry)
    const base = STATES.includes(last) ? byWords.get(words.slice(0, -1).join()) : undefined
    if (surface && !isMisnamed(palette, colors, entry, surface, mode)) return { kind: "text", surface }
    if (base) return { kind: "state", base }
    if (has(words, TEXT)) return { kind: "ink" }
    if (has(words, ["ring", "focus"])) return { kind: "line" }
    const isNamedMain = ROLE_WORDS.includes(OWN.includes(last) ? (words.at(-2) ?? "") : last)
    return { kind: mains.has(entry) || (isNamedMain && !has(words, LINES)) ? "main" : "shade" }
  }

  const withRole = (role: ColorRole) => [...found].flatMap(([owner, own]) => (own === role ? [owner] : []))
  const holdsColor = (owner: Entry | Ramp) => "steps" in owner || partOf(owner).kind === "main"
  const isGuessed = !withRole("brand").some(holdsColor)
  if (isGuessed) {
    // The brand has another name. If a colour already is the brand's, an earlier run has chosen it.
    const isBrand = (owner: Entry | Ramp) =>
      membersOf(owner).some((entry) => isSameColor(colors.colorIn(entry, mode), brand))
    const free = [...singles, ...ramps].filter((owner) => !configured.has(owner))
    const ranked = (owners: (Entry | Ramp)[]) => owners.sort((a, b) => sum(membersOf(b)) - sum(membersOf(a)))
    const accents = free.filter(
      (owner) => found.get(owner) === "accent" && owner.words.includes("accent") && holdsColor(owner),
    )
    const others = free.filter((owner) => !found.has(owner) || found.get(owner) === "brand")
    const fills = others.filter((owner) => "steps" in owner || partOf(owner).kind === "shade")
    const [chosen] = [
      ...ranked([...accents, ...fills].filter(isBrand)),
      ...ranked(fills.filter((owner) => found.has(owner))),
      ...ranked(accents),
      ...ranked(fills.filter((owner) => isColorful(owner) && sum(membersOf(owner)) > 0)),
    ]
    if (chosen && !hasConfiguredBrand) {
      for (const owner of accents.includes(chosen) ? withRole("accent") : [chosen])
        if (!configured.has(owner) && (owner === chosen || owner.words.includes("accent")))
          found.set(owner, "brand")
      if (!("steps" in chosen)) mains.add(chosen)
    }
  }

  // `brand-orange` beside `brand` is another of the brand's colours.
  for (const entry of singles)
    if (found.get(entry) === "brand" && has(entry.words, HUES) && !mains.has(entry)) found.delete(entry)

  // A ramp that several roles use goes to the first of them, but a grey one stays neutral.
  const votes = new Map<Entry | Ramp, ColorRole[]>()
  for (const [owner, role] of found) {
    if (role === "chart" || role === "none") continue
    for (const entry of membersOf(owner)) {
      const { kind } = entry.ramp ? { kind: "shade" } : partOf(entry)
      if (kind === "text" && role !== "neutral") continue
      for (const target of colors.chainOf(entry, mode)) {
        const voted = target.ramp ?? target
        if (found.has(voted) || target.isBasic) break
        if (kind === "main" && !target.ramp) mains.add(target)
        // A focus ring alone does not make Tailwind's blue the brand's ramp.
        if (isOwn(target) || entry.ramp || kind === "main" || role === "neutral")
          votes.set(voted, [...(votes.get(voted) ?? []), role])
      }
    }
  }
  for (const [owner, roles] of votes) {
    const isGrey = roles.includes("neutral") && !isColorful(owner)
    const role = isGrey ? "neutral" : COLOR_ROLES.find((each) => each !== "neutral" && roles.includes(each))
    if (role) found.set(owner, role)
  }

  const brandColors = singles.flatMap((entry) =>
    found.get(entry) === "brand" && partOf(entry).kind === "main" ? (colors.colorIn(entry, mode) ?? []) : [],
  )
  for (const entry of singles) {
    if (found.has(entry)) continue
    const color = colors.colorIn(entry, mode)
    const isCopy = isColorful(entry) && brandColors.some((each) => isSameColor(each, color))
    if (!isCopy || colors.aliasIn(entry, mode)) continue
    found.set(entry, "brand")
    mains.add(entry)
  }
  for (const entry of singles) {
    const part = partOf(entry)
    const leader = part.kind === "text" ? part.surface : part.kind === "state" ? part.base : undefined
    const role = leader && found.get(leader.ramp ?? leader)
    if (role && !configured.has(entry)) found.set(entry, role)
    else if (leader && part.kind === "text" && !configured.has(entry) && leader !== palette.page)
      found.delete(entry)
  }
  // Greys that only another mode's aliases lead to are that mode's.
  const aliased = new Set(
    singles.flatMap((entry) => palette.table.modes.map((each) => colors.aliasIn(entry, each)?.ramp)),
  )
  for (const ramp of ramps)
    if (!found.has(ramp) && !aliased.has(ramp) && !isColorful(ramp)) found.set(ramp, "neutral")

  const parts = new Map(singles.map((entry) => [entry, partOf(entry)]))
  return {
    entries: new Map(
      [...found].flatMap(([owner, role]) => ("steps" in owner ? [] : [[owner, role] as const])),
    ),
    ramps: new Map([...found].flatMap(([owner, role]) => ("steps" in owner ? [[owner, role] as const] : []))),
    partOf: (entry) => parts.get(entry) ?? partOf(entry),
    isGuessed,
  }
}

/** Whether a colour such as `error-text` is named as the text on `error`, but is a red for text on the page. */
export function isMisnamed(palette: Palette, colors: Colors, text: Entry, surface: Entry, mode: string) {
  const [ink, fill] = [colors.colorIn(text, mode), colors.colorIn(surface, mode)]
  if (!ink || !fill || Math.min(ink.c, fill.c) < COLORFUL || Math.abs(ink.l - fill.l) > 0.2) return false
  const uses = palette.shown.filter((use) => use.text === text)
  return uses.length > 0 && uses.every((use) => use.surface !== surface)
}

/** Whether a name says that its colour is a background. */
export const isNamedSurface = ({ words }: Entry) => has(words, SURFACES)
