import type { Example } from "@vitrine/manifest"

/** Recorded statements as a story's field, or as a property of an example in this component's language. */
export function playCode({ source, title }: Example, statements: string[], isTyped: boolean): string {
  const uses = (name: string) => statements.some((statement) => statement.includes(`await ${name}.find`))
  const body = `=> {\n${statements.map((statement) => `  ${statement}\n`).join("")}}`
  const context = uses("canvas") ? "{ canvas, userEvent }" : "{ userEvent }"
  const importOf = (names: (string | false)[], from: string) =>
    names.some(Boolean) ? `import { ${names.filter(Boolean).join(", ")} } from "${from}"\n\n` : ""
  if (source === "story")
    return `${importOf([uses("screen") && "screen"], "next-vitrine/test")}play: async (${context}) ${body},`

  const name =
    source === "examples"
      ? title.replace(/(?:^|[^\p{L}\d]+)(.)/gu, (_, first) => first.toUpperCase())
      : "Example"
  const imports = importOf([isTyped && "type PlayContext", uses("screen") && "screen"], "next-vitrine/test")
  return `${imports}${name}.play = async (${context}${isTyped ? ": PlayContext" : ""}) ${body}`
}
