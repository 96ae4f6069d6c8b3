import type { Analysis } from "@vitrine/analyze"
import { type Component, type Example, isTest, nearNames, previewed, VitrineError } from "@vitrine/manifest"
import { chosen } from "../inputs/slugs.ts"

export interface Test {
  component: Component
  example: Example
}

export const nameOf = ({ component, example }: Test) => `${component.slug}/${example.id}`

/** The app's tests, or those that `--only` names: "button" or "button/saves". */
export function findTests({ manifest }: Analysis, only: string[] | undefined): Test[] {
  const slugs = only?.map((name) => name.split("/")[0] ?? "")
  const all = chosen(previewed(manifest), slugs).flatMap((component) =>
    component.examples.filter(isTest).map((example) => ({ component, example })),
  )
  const names = all.map(nameOf)
  const unknown = only?.find((name) => name.includes("/") && !names.includes(name))
  if (unknown) {
    const [near] = nearNames(unknown, names)
    const next = near ? `Did you mean ${near}?` : "A test is a story, or an example with a play function."
    throw new VitrineError(`There is no test "${unknown}".\n  ${next}`)
  }
  return all.filter((test) => !only || only.includes(test.component.slug) || only.includes(nameOf(test)))
}
