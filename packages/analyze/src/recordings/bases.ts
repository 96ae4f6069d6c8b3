import { type Component, type Example, isAuthored, type Recording } from "@vitrine/manifest"
import { kitOf } from "../components/folders.ts"

/** A general component, such as a button, is better shown by the app's JSX than by one page's text. */
export const isKitComponent = ({ file }: { file: string }) => kitOf(file) !== undefined

/**
 * The examples that a recording's props can be applied to, the best first: the one that it was recorded with,
 * and then those that pass most of what it could not store.
 */
export function basesFor(
  { examples }: Component,
  { base, props }: Pick<Recording, "base" | "props">,
): Example[] {
  const missingFrom = ({ element }: Example) =>
    Object.entries(props).filter(
      ([name, value]) =>
        JSON.stringify(value).includes('{"$":"code"}') &&
        !(name === "children" && element?.children) &&
        !element?.attributes.some((attribute) => attribute.name === name),
    ).length
  const cost = (example: Example) =>
    example.id === base ? -1 : missingFrom(example) + Number(Boolean(example.inParent))
  const usable = examples.filter(
    ({ source, element, isTestOnly }) =>
      element && !isTestOnly && source !== "caller" && source !== "recording",
  )
  // The team's own example takes the place of any other with the same JSX, so it may be the only one.
  const found = usable.filter((example) => !isAuthored(example))
  return (found.length > 0 ? found : usable).sort((a, b) => cost(a) - cost(b))
}
