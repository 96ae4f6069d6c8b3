import { backingVariables, groupBy, rampOf, type Token } from "@vitrine/manifest"
import type { Rule } from "./rule.ts"

export const unusedToken: Rule = {
  name: "unused-token",
  severity: "info",
  check({ tokens, tokenUses, styles }) {
    const backing = backingVariables(tokens)
    const own = tokens.filter(({ origin, name }) => origin === "app" && !backing.has(name))
    // A token that another refers to is reported through that one, and Tailwind's reset uses the fonts.
    const builtOn = new Set([
      ...tokens.flatMap(({ aliases = {} }) => Object.values(aliases).flat()),
      ...[...tokenUses].flatMap(([file, { variables }]) => (styles.isOffPage(file) ? [] : variables)),
    ])
    const referenced = new Set(tokens.filter(({ references }) => references).map(({ name }) => name))
    const isUsed = ({ name, variable = name, applied }: Token) =>
      referenced.has(name) ||
      applied ||
      builtOn.has(variable) ||
      /^--default-|^--color-(current|transparent|inherit|white|black)$/.test(name)

    // A scale has all its steps whether or not each is needed, so it is reported only if none is used.
    const scales = groupBy(
      own,
      ({ name, domain }) =>
        (domain === "colors" ? rampOf(name)?.ramp : /^(--.+)-(\d?x[sl]|sm|md|lg)$/.exec(name)?.[1]) ?? name,
    )
    return [...scales].flatMap(([scale, members]) => {
      const [{ name = scale, file = "", line = 1, themed = false } = {}] = members
      // A plain variable may be for a library's stylesheet, which is not searched.
      if (members.some(isUsed) || (!themed && tokens.some((token) => token.themed && token.origin === "app")))
        return []
      const subject = members.length > 1 ? `${scale}-*` : name
      const what =
        members.length > 1 ? `None of the ${members.length} tokens ${subject} is used` : `${name} is not used`
      return [{ file, line, subject, message: `${what} in the app's source.` }]
    })
  },
}
