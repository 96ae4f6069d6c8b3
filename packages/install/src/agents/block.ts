// The text of the block in AGENTS.md. Tailwind 4 scans that file too, so the text must hold no class and no
// variable: either would add CSS to the app's production build. Names are joined with "|", at which its scanner
// does not split, and the prose avoids words such as "table".
import {
  backingVariables,
  type Component,
  groupBy,
  isSemantic,
  keyOf,
  type Manifest,
  splitName,
} from "@vitrine/manifest"
import { type Change, changeOf } from "../disk/change.ts"
import { AGENTS_FILE, BEGIN, END, withBlock } from "./markers.ts"

export { AGENTS_FILE }

const MAX_BYTES = 8000
const MAX = { guidelines: 12, keys: 60, options: 8, parts: 12, choices: 3 }

const RULES = `## Design system

Written by \`vitrine agents\`, and kept current by sync. Put your own text outside the markers.

- Build with the components and tokens below. Write no raw colour, arbitrary value or second copy of a component.
- Find a component by what it does with \`list_components\`, and read its props with \`get_component\`. \`find_usages\` gives real call sites.
- Pass new code to \`check_code\`. Then look at it with \`render\`, also at width 375, and fix what that reports. \`inspect\` says where a style comes from.
- When the work is done, run \`check_changes\`.

Those are tools of the \`vitrine\` MCP server. Each is also a command, with a hyphen: \`npx next-vitrine get-component Button\`, \`render Button\`, \`render /some/page\`, \`check-code <file>\`.`

/** By namespace, the utility that the index shows. */
const UTILITIES: Record<string, string> = {
  color: "bg",
  text: "text",
  font: "font",
  "font-weight": "font",
  spacing: "p",
  radius: "rounded",
  shadow: "shadow",
  leading: "leading",
  tracking: "tracking",
  container: "max-w",
}

/** Writes or renews the block. */
export const blockChanges = (root: string, manifest: Manifest): Change[] =>
  changeOf(root, AGENTS_FILE, (text) => withBlock(text, blockOf(manifest)))

/** It holds no count or order that depends on usage, so an ordinary edit does not change it, and branches merge. */
export function blockOf(manifest: Manifest): string {
  const head = [
    BEGIN,
    RULES,
    ...section("Guidelines", guidelineLines(manifest)),
    ...section("Tokens", tokenLines(manifest)),
  ]
  const components = manifest.components.filter(({ deprecated }) => !deprecated)
  const print = (detailed: number, listed: number) => {
    const more = listed < components.length ? ["- `list_components` has the rest."] : []
    return [
      ...head,
      ...section("Components", [...componentLines(components.slice(0, listed), detailed), ...more]),
      END,
    ].join("\n\n")
  }
  // CRLF takes a byte more for each line.
  const fits = (text: string) => Buffer.byteLength(text.replaceAll("\n", "\r\n")) <= MAX_BYTES
  // The kit comes first. Options and parts go before any name does.
  const listed = largestThat(components.length, (count) => fits(print(0, count)))
  return print(
    largestThat(listed, (count) => fits(print(count, listed))),
    listed,
  )
}

/** The largest number up to `limit` that passes, by bisection. */
function largestThat(limit: number, passes: (count: number) => boolean): number {
  if (passes(limit)) return limit
  let [low, high] = [0, limit]
  while (high - low > 1) {
    const middle = Math.floor((low + high) / 2)
    if (passes(middle)) low = middle
    else high = middle
  }
  return low
}

const section = (title: string, lines: string[]) =>
  lines.length > 0 ? [`### ${title}`, lines.join("\n")] : []

/** What a name cannot hold if it is to stay one word, in a code span, for Markdown and for Tailwind. */
const isPlain = (name: string | number) => /^[\p{L}\p{N}_$@~#/.-]+$/u.test(String(name))

const anyOf = (names: (string | number)[], limit: number) => {
  const plain = names.filter(isPlain)
  return `(${[...plain.slice(0, limit), ...(plain.length > limit ? ["…"] : [])].join("|")})`
}

function guidelineLines({ guidelines = [] }: Manifest): string[] {
  const pages = guidelines.filter(({ slug }) => slug !== undefined)
  const lines = pages.slice(0, MAX.guidelines).map(({ file }) => {
    const address = encodeURI(file).replace(/[()]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`)
    return `- [./${address.replaceAll("_", "\\_")}](./${address})`
  })
  return guidelines.length > lines.length
    ? [...lines, "- `get_guidelines` has the rest, and those of single components."]
    : lines
}

function tokenLines({ tokens, theme, modes }: Manifest): string[] {
  const backing = backingVariables(tokens)
  const own = tokens.filter(
    (token) =>
      token.origin !== "tailwind" &&
      !backing.has(token.name) &&
      (token.domain !== "colors" || isSemantic(token)),
  )
  const themed = own.filter(({ themed, name }) => themed && keyOf(name))
  const lines = [...groupBy(themed, ({ name }) => UTILITIES[splitName(name).namespace ?? ""])].flatMap(
    ([utility, same]) => {
      const classes = `\`${theme.prefix ? `${theme.prefix}:` : ""}${utility}-${anyOf(
        same.map(({ name }) => keyOf(name)).sort(),
        MAX.keys,
      )}\``
      return utility ? `- ${classes}${utility === "bg" ? ", with any colour utility" : ""}` : []
    },
  )
  const variables = themed.length > 0 ? [] : own.map(({ name }) => name.slice(2))
  return [
    ...lines,
    ...(variables.length > 0 ? [`- CSS variables: \`--${anyOf(variables, MAX.keys)}\``] : []),
    ...(modes.length > 1 ? [`- Modes: \`${anyOf(modes, MAX.options)}\``] : []),
  ]
}

/** The first `detailed` have a line each. The others share a line for each folder. */
function componentLines(components: Component[], detailed: number): string[] {
  const importable = components.filter(({ importPath }) => !/[\s`]/.test(importPath))
  const inFull = importable.slice(0, detailed).map(({ name, importPath, props, parts, binding }) => {
    const choices = props
      .filter(
        ({ options = [], fromLibrary, deprecated }) => options.length > 1 && !fromLibrary && !deprecated,
      )
      .slice(0, MAX.choices)
      .map((prop) => prop.name + anyOf(prop.options ?? [], MAX.options))
    const required = props.filter((prop) => prop.required && !prop.options).map((prop) => prop.name)
    const details = [
      choices.length > 0 && `\`${choices.join(" ")}\``,
      required.length > 0 && `needs \`${anyOf(required, MAX.options)}\``,
      parts.length > 0 &&
        `parts \`${anyOf(
          parts.map((part) => part.name),
          MAX.parts,
        )}\``,
    ].filter(Boolean)
    return `- \`${name}\` from \`${importPath}\`${binding.export === "default" ? " (default export)" : ""}${details.length > 0 ? `: ${details.join(", ")}` : ""}`
  })
  const folderOf = ({ importPath }: Component) => importPath.replace(/\/[^/]*$/, "/")
  const inBrief = [...groupBy(importable.slice(detailed), folderOf)].map(
    ([folder, own]) => `- In \`${folder}\`: \`${own.map(({ name }) => name).join(" ")}\``,
  )
  return [...inFull, ...inBrief]
}
