import type { Component, Part, Prop } from "../component.ts"
import { snippetCode } from "../example-code.ts"
import { type Guideline, guidelineOf, guidelinePages } from "../guideline.ts"
import { componentImport } from "../import-code.ts"
import type { Manifest } from "../model.ts"
import { DOMAINS, type Token } from "../token.ts"
import { backingVariables, isInUse } from "../token-names.ts"

const MAX_PROPS = 24
const MAX_EXAMPLE_LENGTH = 2000

/** A Markdown code span. The text may contain backticks. */
export function inlineCode(text: string): string {
  const line = text.replace(/\s+/g, " ")
  const ticks = fenceFor(line, 1)
  return line.includes("`") ? `${ticks} ${line} ${ticks}` : ticks + line + ticks
}

function fenceFor(text: string, minLength: number): string {
  return "`".repeat(Math.max(minLength, ...(text.match(/`+/g) ?? []).map((run) => run.length + 1)))
}

/** Collapses text to one line, escaped so that it cannot start a heading or a tag. */
export const oneLine = (text: string) =>
  text
    .replace(/\s+/g, " ")
    .trim()
    .replace(/^[#>]|<(?=[^`]*(?:`[^`]*`[^`]*)*$)/g, "\\$&")

function propLine({ name, type, required, default: fallback, description, deprecated }: Prop): string {
  const notes = [
    fallback !== undefined && `default ${inlineCode(JSON.stringify(fallback))}`,
    deprecated && "deprecated",
  ].filter(Boolean)
  return `- ${inlineCode(`${name}${required ? "" : "?"}: ${type}`)}${notes.length > 0 ? ` (${notes.join(", ")})` : ""}${description ? ` ${oneLine(description)}` : ""}`
}

function propLines({ props }: Pick<Part, "props">, limit: number): string {
  const more =
    props.length > limit
      ? [
          `- and ${props
            .slice(limit)
            .map(({ name }) => name)
            .join(", ")}`,
        ]
      : []
  return [...props.slice(0, limit).map(propLine), ...more].join("\n")
}

/** The snippet of the first example within the length limit, or else the shortest snippet. */
export function importAndExample(component: Component): string {
  const snippets = component.examples
    .filter(({ isTestOnly }) => !isTestOnly)
    .map(({ code, scope }) =>
      snippetCode({ code, scope: scope ?? { imports: [componentImport(component, code)] } }),
    )
  return (
    snippets.find(({ length }) => length <= MAX_EXAMPLE_LENGTH) ??
    snippets.sort((a, b) => a.length - b.length)[0] ??
    componentImport(component, "")
  )
}

export function guidelineMarkdown({ title, description, markdown }: Guideline): string {
  return [`### ${oneLine(title)}`, description && oneLine(description), markdown].filter(Boolean).join("\n\n")
}

interface ComponentOptions {
  level?: number
  /** List only the names of a part's props. */
  compact?: boolean
  /** All of the manifest's guidelines. */
  guidelines?: Guideline[]
}

/** A component's import, props, one real example and its guideline. */
export function componentMarkdown(
  component: Component,
  { level = 1, compact = false, guidelines }: ComponentOptions = {},
): string {
  const guideline = guidelineOf(guidelines, component.slug)
  const { name, description, deprecated, environment, parts } = component
  const code = importAndExample(component)
  const fence = fenceFor(code, 3)
  const brief = (part: Part) => {
    const names = part.props.slice(0, 8).map((prop) => prop.name + (prop.required ? "" : "?"))
    return inlineCode(
      names.length > 0 ? `${part.name}(${names.join(", ")}${part.props.length > 8 ? ", …" : ""})` : part.name,
    )
  }
  const detailed = compact ? [] : parts.filter(({ props }) => props.length > 0)
  return [
    `${"#".repeat(level)} ${name}`,
    [
      deprecated && "Deprecated.",
      environment === "server" && "A server component.",
      description && oneLine(description),
    ]
      .filter(Boolean)
      .join(" "),
    `${fence}tsx\n${code}\n${fence}`,
    propLines(component, compact ? MAX_PROPS / 2 : MAX_PROPS),
    parts.length > 0 &&
      `Parts: ${parts.map((part) => (compact ? brief(part) : inlineCode(part.name))).join(", ")}`,
    ...detailed.map((part) => `${"#".repeat(level + 1)} ${part.name}\n\n${propLines(part, MAX_PROPS / 2)}`),
    guideline && (compact ? "Guidelines:" : `${"#".repeat(level + 1)} Guidelines`),
    guideline?.description && oneLine(guideline.description),
    guideline?.markdown,
  ]
    .filter(Boolean)
    .join("\n\n")
}

function tokenLine({ name, className, values, description }: Token): string {
  const dark = values.dark && values.dark !== values.default ? `, dark ${inlineCode(values.dark)}` : ""
  return `- ${className ? `${inlineCode(className)} ` : ""}${inlineCode(`${name}: ${values.default}`)}${dark}${description ? ` ${oneLine(description)}` : ""}`
}

/** Follows the llms.txt convention: a title, a summary in a block quote, then sections. */
export function llmsText({ name, modes, tokens, components, icons, guidelines }: Manifest): string {
  const backing = backingVariables(tokens)
  const listed = tokens.filter((token) => isInUse(token) && !backing.has(token.name))
  const sections = DOMAINS.flatMap((domain) => {
    const own = listed.filter((token) => token.domain === domain)
    return own.length > 0 ? [`### ${domain}`, own.map(tokenLine).join("\n")] : []
  })
  const pages = guidelinePages(guidelines)
  const blocks = [
    `# ${oneLine(name)} design system`,
    "> The tokens and components of this app. Build with these, and with no hard-coded colours or sizes.",
    `Modes: ${modes.join(", ")}. Each token is listed with one class that applies it; a colour works with any colour utility.`,
    ...(pages.length > 0 ? ["## Guidelines", ...pages.map(guidelineMarkdown)] : []),
    "## Tokens",
    ...sections,
    "## Components",
    ...components.map((component) => componentMarkdown(component, { level: 3, compact: true, guidelines })),
    ...(icons.length > 0
      ? [
          "## Icons",
          icons.map((icon) => `- ${inlineCode(icon.name)} from ${inlineCode(icon.importPath)}`).join("\n"),
        ]
      : []),
  ]
  return `${blocks.join("\n\n")}\n`
}
