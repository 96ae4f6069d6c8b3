import { resolve } from "node:path"
import type { NotRebuilt, OldModule, OldSide, OldStyles, Theme } from "@vitrine/manifest"
import type { ChildNode, Declaration, Node, Root } from "postcss"
import { appPath } from "../../project/paths.ts"
import { isInstalled } from "../../source/file-names.ts"
import { parseCss } from "../../tokens/parse-css.ts"
import { reasonOf } from "../../tokens/skip-errors.ts"
import { compileCss, openCompiler } from "./compile-css.ts"
import type { CopiesInput } from "./copies.ts"
import { hasRelativeUrl } from "./copy-rules.ts"

/** The baseline's page CSS, with the utilities that these modules use. */
export async function rebuildStyles(
  { project, versions, sides, reach }: CopiesInput,
  modules: OldModule[],
  theme: Theme,
): Promise<OldSide["page"]> {
  const { root } = project
  const isEdited = [...reach.stylesheets, ...reach.themeModules].some(versions.editOf)
  if (!isEdited && modules.length === 0) return {}
  try {
    const tailwind = await openCompiler(root, theme)
    const isVersion3 = tailwind !== undefined && "build" in tailwind
    const edited = new Set([...reach.themeModules].filter(versions.editOf).map((file) => resolve(root, file)))
    const replace = (path: string) =>
      edited.has(path) ? sides.before.textOf(appPath(root, path)) : undefined
    const compile = async (side: keyof typeof sides) =>
      compileCss(
        project,
        reach.entryStylesheets(side).filter((file) => !isInstalled(file)),
        sides[side],
        isVersion3 && side === "before" && edited.size > 0
          ? await openCompiler(root, theme, { modules: new Set(edited), replace })
          : tailwind,
      )
    const after = await compile("after")
    // Both sides render the branch's examples, so the baseline needs the branch's classes too.
    const current = after.scan()
    const now = parseCss(await after.build(current)).root
    if (now.some((node) => node.type === "atrule" && node.name === "tailwind"))
      return { reason: "The baseline's classes need Tailwind, which could not read this app's theme." }
    const texts = modules.map(({ parts }) => parts.filter((part) => typeof part === "string").join("\n"))
    const classes = [...current, ...(tailwind?.scan("old.tsx", texts.join("\n")) ?? [])]
    const old = parseCss(await (isEdited ? await compile("before") : after).build(classes)).root
    return String(old) === String(now) ? {} : stylesFrom(old, now, isEdited, isVersion3)
  } catch (error) {
    return { reason: `The baseline's CSS could not be compiled: ${reasonOf(error).replaceAll(root, ".")}.` }
  }
}

const isAtRule = (node: Node, ...names: string[]) => "name" in node && names.includes(String(node.name))

function ancestorsOf({ parent }: Node): Node[] {
  return parent && parent.type !== "root" ? [...ancestorsOf(parent), parent] : []
}

const preludeOf = (node: Node) =>
  "selector" in node
    ? String(node.selector)
    : "params" in node && "name" in node
      ? `@${node.name} ${node.params}`
      : ""

/** A declaration's place and property, without its value. */
const placeOf = (node: Declaration) =>
  [...ancestorsOf(node).map(preludeOf), node.prop, node.important].join("{").replace(/\s+/g, " ")

function declarationsOf(root: Root): Declaration[] {
  const found: Declaration[] = []
  root.walkDecls((node) => void found.push(node))
  return found
}

function stylesFrom(
  old: Root,
  now: Root,
  isEdited: boolean,
  isUnlayered: boolean,
): { styles: OldStyles } | NotRebuilt {
  // The page keeps what both sides load from files, since only the bundler knows those files' addresses.
  const loadsFiles = (node: ChildNode) => isAtRule(node, "font-face", "import", "charset")
  const shared = new Set(now.nodes.filter(loadsFiles).map(String))
  for (const node of old.nodes.filter((each) => loadsFiles(each) && shared.has(String(each)))) node.remove()
  if (old.some((node) => isAtRule(node, "import")))
    return { reason: "The baseline's CSS imports a stylesheet by an address that this branch does not load." }

  const [before, after] = [declarationsOf(old), declarationsOf(now)]
  const places = new Set(before.map(placeOf))
  const kept = new Set(after.map((node) => placeOf(node) + node.value))
  for (const node of before.filter(({ value }) => hasRelativeUrl(value))) {
    if (!kept.has(placeOf(node) + node.value))
      return { reason: `The baseline's CSS loads a file that this branch's does not: ${node.value}.` }
    node.remove()
  }

  const remove = after.flatMap((node) => {
    const ancestors = ancestorsOf(node)
    const selector = ancestors.flatMap((each) => (each.type === "rule" ? preludeOf(each) : [])).join(" ")
    const isReplaced = ancestors.some(
      (each) => preludeOf(each) === "@layer utilities" || isAtRule(each, "keyframes"),
    )
    return selector && !isReplaced && !places.has(placeOf(node)) ? { selector, property: node.prop } : []
  })
  // With the same stylesheets, the sides differ only in what Tailwind generates.
  const isNeeded = (node: ChildNode) =>
    isEdited || isUnlayered ? node.type !== "comment" : isAtRule(node, "layer", "property", "keyframes")
  const rules = old.nodes
    .filter(isNeeded)
    .map((node) => ("nodes" in node && node.nodes ? String(node) : `${node};`))
  return { styles: { rules, remove, ...(isUnlayered && { isUnlayered }) } }
}
