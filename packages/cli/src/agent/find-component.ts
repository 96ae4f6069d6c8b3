import { type Component, nearNames, type Part, VitrineError } from "@vitrine/manifest"

/** By slug, name or file, or by the name of a part. Undefined if there is none. */
export function lookUpComponent(components: Component[], name: string) {
  const is = (other: string) => other.toLowerCase() === name.toLowerCase()
  const named =
    components.find(({ slug }) => is(slug)) ??
    components.find((each) => is(each.name)) ??
    components.find(({ file }) => file === name.replace(/^\.\//, ""))
  const component = named ?? components.find(({ parts }) => parts.some((part) => is(part.name)))
  const member: Component | Part | undefined = named ?? component?.parts.find((part) => is(part.name))
  return component && member && { component, member }
}

export const memberNames = (components: Component[]) =>
  components.flatMap((each) => [each, ...each.parts].map(({ name }) => name))

export function unknownName(what: string, name: string, known: string[], otherwise: string): VitrineError {
  const near = nearNames(name, new Set(known))
  return new VitrineError(
    `No ${what} is called "${name}". ${near.length > 0 ? `Did you mean ${near.join(" or ")}?` : otherwise}`,
  )
}

export function findComponent(components: Component[], name: string) {
  const found = lookUpComponent(components, name)
  if (found) return found
  throw unknownName("component", name, memberNames(components), "list_components gives their names.")
}
