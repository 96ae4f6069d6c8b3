import {
  backingVariables,
  classKeyOf,
  type Domain,
  type Manifest,
  splitName,
  type Token,
} from "@vitrine/manifest"

/** One value that a layout primitive's prop can have. */
export interface Step {
  /** The value as a screen writes it: "gutter", or 4. */
  key: string | number
  /** A CSS value that works whether or not Tailwind has emitted the token's variable. */
  css: string
  /** The part of the class after the dash, if that differs from the key. */
  suffix?: string
  paired?: Record<string, string>
}

const SCALES = {
  space: { namespace: "spacing", domain: "spacing" },
  color: { namespace: "color", domain: "colors", hint: "color:" },
  size: { namespace: "text", domain: "typography", hint: "length:" },
  font: { namespace: "font", domain: "font", hint: "family-name:" },
  weight: { namespace: "font-weight", domain: "font-weight", hint: "number:" },
  radius: { namespace: "radius", domain: "radius" },
  shadow: { namespace: "shadow", domain: "shadows" },
  width: { namespace: "container", domain: "container" },
} satisfies Record<string, ScaleSource>

interface ScaleSource {
  namespace: string
  domain: Domain
  /** Tailwind's type hint for a plain variable, for a utility that has several meanings. */
  hint?: string
}

export type ScaleName = keyof typeof SCALES

export interface Scales extends Record<ScaleName, Step[]> {
  /** "tw:", "tw-" or empty. */
  prefix: string
  /** The major version of Tailwind, which decides where the prefix goes. */
  version: 3 | 4
  /** The breakpoint from which columns are side by side. */
  wide: { variant: string; width: string }
}

const MULTIPLES = [
  0, 0.5, 1, 1.5, 2, 2.5, 3, 4, 5, 6, 7, 8, 9, 10, 12, 14, 16, 20, 24, 32, 40, 48, 64, 80, 96,
]

/** The app's tokens as options for the layout primitives. The app's own come before Tailwind's. */
export function scalesOf({ tokens, theme }: Pick<Manifest, "tokens" | "theme">): Scales {
  const byName = new Map(tokens.map((token) => [token.name, token]))
  const backing = backingVariables(tokens)
  const usable = tokens
    .filter(({ name, broken }) => !broken && !backing.has(name))
    .sort((a, b) => Number(a.origin === "tailwind") - Number(b.origin === "tailwind"))

  /** Tailwind emits only the variables in use, so each `var()` has the authored value as its fallback. */
  function cssOf(token: Token, outer: Token[] = []): string {
    const inner = (name: string) => {
      const other = byName.get(name)
      return !other || other === token || outer.includes(other)
        ? `var(${name})`
        : cssOf(other, [...outer, token])
    }
    const [alias] = token.aliases?.default ?? []
    const written =
      token.formula?.replace(/var\((--[\w-]+)\)/g, (_, name) => inner(name)) ?? (alias && inner(alias))
    // A variable with the name of a Tailwind 3 token may hold something else, such as its channels.
    const isTaken =
      token.configKey && (token.formula?.includes(`(${token.name})`) || byName.has(`${token.name}-variable`))
    if (isTaken) return token.formula ?? token.values.default ?? ""
    return `var(${token.variable ?? token.name}, ${(token.themed && written) || token.values.default})`
  }

  function stepsOf({ namespace, domain, hint = "" }: ScaleSource): Step[] {
    const steps = new Map<string, Step>()
    for (const token of usable) {
      const { name, themed, paired } = token
      const split = splitName(name)
      const key = token.configKey ? classKeyOf(token.configKey) : split.key
      const isStep = token.configKey && namespace === "spacing" && Number(key) >= 0
      // `textColor.muted` is named like a size, `--text-color-muted`.
      if (themed && split.namespace === namespace && key && (!token.configKey || token.domain === domain))
        steps.set(key, { key: isStep ? Number(key) : key, css: cssOf(token), paired })
      else if (!themed && token.domain === domain && !steps.has(name.slice(2)))
        steps.set(name.slice(2), {
          key: name.slice(2),
          css: cssOf(token),
          suffix: `[${hint}var(${token.variable ?? name})]`,
        })
    }
    return [...steps.values()]
  }

  const unit = byName.get("--spacing")
  const named = stepsOf(SCALES.space)
  const multiples = [...new Set([...MULTIPLES, ...(theme.spacingSteps ?? [])])]
    .filter((key) => key >= 0 && !named.some((step) => String(step.key) === String(key)))
    .sort((a, b) => a - b)
    .map((key): Step => {
      if (unit?.themed) return { key, css: `calc(${cssOf(unit)} * ${key})` }
      return { key, css: `${key / 4}rem`, suffix: `[${key / 4}rem]` }
    })
  const md = byName.get("--breakpoint-md")
  const width = md?.themed ? md.values.default : undefined
  return {
    ...(Object.fromEntries(Object.entries(SCALES).map(([name, source]) => [name, stepsOf(source)])) as Record<
      ScaleName,
      Step[]
    >),
    space: [...named, ...multiples],
    prefix: theme.prefix && !theme.tailwind3 ? `${theme.prefix}:` : (theme.prefix ?? ""),
    version: theme.tailwind3 ? 3 : 4,
    wide: width ? { variant: "md", width } : { variant: "min-[48rem]", width: "48rem" },
  }
}
