import { attributeCode, type Component, importCode, type Prop, type Schema } from "@vitrine/manifest"

/** An examples file for a component, with a place for each prop that it requires. */
export function starterOf(component: Component): { file: string; code: string } {
  const { name, file, importPath, props } = component
  const required = props.filter((prop) => prop.required && prop.name !== "children")
  const opening = [name, ...required.map(attribute)].join(" ")
  const takesChildren = props.some((prop) => prop.required && prop.name === "children")
  const element = takesChildren ? `<${opening}>Content</${name}>` : `<${opening} />`
  const title = name === "Basic" ? "Simple" : "Basic"
  return {
    file: file.replace(/\.([jt])sx?$/, ".examples.$1sx"),
    code: `${importCode(importPath, [component])}\n\nexport function ${title}() {\n  return ${element}\n}\n`,
  }
}

function attribute({ name, schema }: Prop): string {
  if (schema.kind === "function") return `${name}={() => {}}`
  const value = blank(schema)
  return value === undefined ? `${name}={undefined}` : attributeCode(name, value)
}

function blank(schema: Schema): unknown {
  switch (schema.kind) {
    case "string":
    case "node":
      return "Text"
    case "number":
      return 1
    case "boolean":
      return false
    case "enum":
      return schema.options[0]
    case "array":
      return []
    case "object":
      return Object.fromEntries(
        schema.fields
          .filter((field) => field.required)
          .map((field) => [field.name, blank(field.schema) ?? null]),
      )
    case "union":
      return schema.members.map(blank).find((value) => value !== undefined)
    default:
      return undefined
  }
}
