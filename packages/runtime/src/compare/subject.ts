import { type Component, type Example, isAuthored, isScreen } from "@vitrine/manifest"

/** The base's, then the branch's. */
export type Both<Value> = [before: Value, after: Value]

/** A component to compare, as each side has it. */
export interface Subject {
  slug: string
  name: string
  sides: Both<Component | undefined>
}

/** The examples that the team wrote. For a screen, those are all of its states. */
export function authoredOf(component: Component | undefined): Example[] {
  return component?.examples.filter((example) => isScreen(component) || isAuthored(example)) ?? []
}
