import type { Part, Prop, PropBranch } from "@vitrine/manifest"
import type { Attributes } from "../code/jsx.ts"
import { sampleOf } from "./sample.ts"

export type Described = Pick<Part, "name" | "props" | "domProps" | "takesAttributes"> & {
  branches?: PropBranch[]
}

export function propOf({ props, domProps }: Described, name: string): Prop | undefined {
  return props.find((prop) => prop.name === name) ?? domProps.find((prop) => prop.name === name)
}

/**
 * A sample for each prop that is required, or that `wanted` selects. For a union, uses the branch with the
 * fewest of those.
 */
export function sampleProps(
  owner: Described,
  index = 0,
  wanted: (prop: Prop) => boolean = () => false,
): Attributes {
  const isWanted = (prop: Prop) => prop.default === undefined && !prop.deprecated && wanted(prop)
  const demands = ({ required, optional }: PropBranch) =>
    required.filter((name) => name !== "children").length +
    owner.props.filter((prop) => optional.includes(prop.name) && isWanted(prop)).length
  const [branch] = owner.branches?.toSorted((a, b) => demands(a) - demands(b)) ?? []
  const attributes: Attributes = {}
  for (const prop of [...owner.props, ...owner.domProps]) {
    const { name, schema } = prop
    const isRequired = prop.required || branch?.required.includes(name)
    const isAllowed = !branch || isRequired || branch.optional.includes(name)
    if (!isRequired && !(isAllowed && isWanted(prop))) continue
    attributes[name] = branch?.fixed[name] ?? sampleOf(schema, { name, owner: owner.name, index })
  }
  return attributes
}
