import type { Component, OldProps, Prop } from "@vitrine/manifest"
import type { OldComponent } from "../pairs.ts"

const looksOf = ({ options, default: value }: Prop) => JSON.stringify([options, value])

/** The branch's props with the baseline's options and defaults. Undefined if those are the same. */
export function oldPropsOf({ props, parts }: OldComponent, component: Component): OldProps | undefined {
  const merge = (old: Prop[], now: Prop[]) => [
    ...now.flatMap((prop) => {
      const earlier = old.find(({ name }) => name === prop.name)
      return earlier ? (looksOf(earlier) === looksOf(prop) ? prop : earlier) : []
    }),
    ...old.filter((earlier) => !now.some(({ name }) => name === earlier.name)),
  ]
  const sideOf = (isOld: boolean): OldProps => ({
    props: merge((isOld && props) || component.props, component.props),
    parts: component.parts.map(({ name, props: own }) => ({
      name,
      props: merge((isOld && parts?.find((part) => part.name === name)?.props) || own, own),
    })),
  })
  const old = sideOf(true)
  return JSON.stringify(old) === JSON.stringify(sideOf(false)) ? undefined : old
}
