import type { Exported } from "./find-members.ts"
import type { TypedMember } from "./member.ts"
import { nameOfFile, wordsOf } from "./names.ts"

/** The components that share a page. */
export interface Grouping {
  name: string
  /** The name that the page's slug comes from: "Chart" for `ChartContainer` and its parts. */
  title: string
  root: TypedMember
  parts: TypedMember[]
}

/** The name suffixes of the outermost of a set of parts, likeliest first. */
const OUTERMOST = ["Root", "Container", "Group", "Provider"]
const PART_ROLES = new Set([
  ...OUTERMOST,
  "Trigger",
  "Content",
  "Item",
  "Handle",
  "Bar",
  "Viewport",
  "Panel",
  "Thumb",
  "Indicator",
  "Label",
])

/** Groups one file's components into families, by their names alone. */
export function groupFamilies(exported: Exported[], file: string, inKit: boolean): Grouping[] {
  const fileName = nameOfFile(file)
  const named = exported.flatMap(({ self }) => self ?? [])
  const staticsOf = (member: TypedMember) => exported.find(({ self }) => self === member)?.members ?? []

  const namespaces = exported.flatMap(({ name, self, members }): Grouping[] => {
    const root = members.find(({ binding }) => binding.member === "Root")
    const [first] = members
    if (self || !first) return []
    return [{ name, title: name, root: root ?? first, parts: members.filter((member) => member !== root) }]
  })
  // A component that is exported both alone and as a member is listed once, as the member.
  const attached = new Set(
    exported.flatMap(({ members }) => members.flatMap(({ declarations }) => declarations)),
  )
  const loose = named.filter((member) => staticsOf(member).length > 0 || !attached.has(member.declaration))
  const wrapped = new Set(
    loose
      .filter((member) => staticsOf(member).length > 0)
      .flatMap(({ declarations }) => declarations.slice(1)),
  )
  const members = loose.filter((member) => staticsOf(member).length > 0 || !wrapped.has(member.declaration))

  const bareRoot = members.find(({ name }) => name === "Root")
  const families = bareRoot
    ? [
        {
          name: fileName,
          title: fileName,
          root: bareRoot,
          parts: members.filter((member) => member !== bareRoot),
        },
      ]
    : clusters(members).flatMap((cluster) => asOneFamily(cluster, fileName, inKit) ?? byPrefix(cluster))
  return [
    ...families.map((family) => ({
      ...family,
      parts: [...staticsOf(family.root), ...family.parts.flatMap((part) => [part, ...staticsOf(part)])],
    })),
    ...namespaces,
  ]
}

/** Drops plural endings, so that `Tabs` and `TabPanel` share a prefix. */
const stemsOf = (name: string) => wordsOf(name).map((word) => word.toLowerCase().replace(/s$/, ""))

const startsWith = (name: string, prefix: string) =>
  stemsOf(prefix).every((stem, index) => stemsOf(name)[index] === stem)

const isSame = (a: string, b: string) => a.toLowerCase() === b.toLowerCase()

function clusters(members: TypedMember[]): TypedMember[][] {
  const firsts = new Set(members.map(({ name }) => stemsOf(name)[0]))
  return [...firsts].map((first) => members.filter(({ name }) => stemsOf(name)[0] === first))
}

/**
 * Finds a family whose root's name is not a prefix of its parts' names: `ScrollArea` and `ScrollBar`, or
 * `ChartContainer` and `ChartLegend`.
 */
function asOneFamily(cluster: TypedMember[], fileName: string, inKit: boolean): Grouping | undefined {
  const [first] = cluster
  if (!first || cluster.length === 1) return undefined
  const withRoot = (root: TypedMember, title: string) => ({
    name: root.name,
    title,
    root,
    parts: cluster.filter((member) => member !== root),
  })
  const endings = cluster.map(({ name }) => wordsOf(name).at(-1) ?? "")

  const sameAsFile = cluster.find(({ name }) => isSame(name, fileName))
  if (sameAsFile) {
    // `RadioCardGroup` holds a `RadioCardItem`.
    const words = wordsOf(sameAsFile.name)
    const held = OUTERMOST.includes(words.at(-1) ?? "") && words.slice(0, -1).join("")
    const belongs = ({ name }: TypedMember, index: number) =>
      startsWith(name, fileName) ||
      startsWith(fileName, name) ||
      ((inKit || name === `${held}${endings[index]}`) && PART_ROLES.has(endings[index] ?? ""))
    return cluster.every(belongs) ? withRoot(sameAsFile, sameAsFile.name) : undefined
  }

  const shared = wordsOf(first.name).filter((_, index, words) =>
    cluster.every(({ name }) => startsWith(name, words.slice(0, index + 1).join(""))),
  )
  const prefix = shared.join("")
  if (cluster.some(({ name }) => stemsOf(name).length === shared.length)) return undefined
  const isFilesOwn =
    startsWith(fileName, prefix) &&
    (inKit || endings.some((word) => PART_ROLES.has(word) && word !== "Provider"))
  if (!isFilesOwn && !endings.includes("Root") && !endings.includes("Trigger")) return undefined
  const [outermost] = OUTERMOST.flatMap((role) => cluster[endings.indexOf(role)] ?? [])
  return withRoot(outermost ?? first, prefix)
}

/**
 * Each component joins the one with the shortest name that is a prefix of its own. Of `Tabs` and `Tab`, the
 * plural is the root.
 */
function byPrefix(cluster: TypedMember[]): Grouping[] {
  const shortestFirst = cluster.toSorted(
    (a, b) => stemsOf(a.name).length - stemsOf(b.name).length || b.name.length - a.name.length,
  )
  const rootOf = (member: TypedMember) => shortestFirst.find(({ name }) => startsWith(member.name, name))
  return cluster
    .filter((member) => rootOf(member) === member)
    .map((root) => ({
      name: root.name,
      title: root.name,
      root,
      parts: cluster.filter((member) => member !== root && rootOf(member) === root),
    }))
}
