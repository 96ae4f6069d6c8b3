import type { NamedType } from "@vitrine/analyze/lookup"
import { groupBy, type Prop, type Schema } from "@vitrine/manifest"
import { componentMarkdown, inlineCode } from "@vitrine/manifest/formats/markdown"
import { requiredAncestorsOf } from "@vitrine/screen"
import type { App } from "./app-reader.ts"
import { findComponent } from "./find-component.ts"

/** A component's Markdown, with the fields of the types that its props name, and where each part must be. */
export async function describeComponent(app: App, name: string): Promise<string> {
  const { components, guidelines } = app.manifest
  const { component } = findComponent(components, name)
  const written = [component, ...component.parts].flatMap(({ props }) =>
    props.filter(mayNameType).map(({ type }) => type),
  )
  const types =
    written.length > 0
      ? await (await import("@vitrine/analyze/lookup")).findPropTypes(app, component, written)
      : []
  const nesting = [...groupBy(requiredAncestorsOf(component), ([, ancestors]) => ancestors.at(-1) ?? "")].map(
    ([parent, parts]) =>
      `- Inside ${inlineCode(parent)}: ${parts.map(([part]) => inlineCode(part)).join(", ")}`,
  )
  const namesakes = components.filter((other) => other !== component && other.name === component.name)
  return [
    componentMarkdown(component, { guidelines }),
    nesting.length > 0 && `## Nesting\n\n${nesting.join("\n")}`,
    types.length > 0 && `## Types\n\n\`\`\`ts\n${types.map(declarationOf).join("\n\n")}\n\`\`\``,
    `Defined in ${component.file}.${component.usage?.count === 0 ? " The app does not use it, so render it before you rely on it." : ""}`,
    namesakes.length > 0 && `Others of this name, by slug: ${namesakes.map(({ slug }) => slug).join(", ")}.`,
  ]
    .filter(Boolean)
    .join("\n\n")
}

/** The compiler is started only for a prop that may have fields. */
function mayNameType({ type, schema, fromLibrary }: Prop): boolean {
  const isPlain = (each: Schema): boolean =>
    each.kind === "union"
      ? each.members.every(isPlain)
      : /^(string|number|boolean|date|node|element)$/.test(each.kind)
  return !fromLibrary && !isPlain(schema) && /(^|[^"\w])\p{Lu}/u.test(type)
}

function declarationOf({ name, importPath, text }: NamedType): string {
  const from = importPath ? `import type { ${name} } from ${JSON.stringify(importPath)}` : "Not exported"
  return `// ${from}\ntype ${name} = ${text}`
}
