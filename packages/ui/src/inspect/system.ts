import { type Manifest, type TracedComponent, type TracedToken, tracedComponent } from "@vitrine/manifest"

/** The data that Inspect loads when it first opens. */
export interface System {
  tokens: TracedToken[]
  components: TracedComponent[]
}

export function systemOf({ tokens, components }: Manifest): System {
  return {
    tokens: tokens.map(
      ({ name, domain, origin, values, formula, aliases, themed, className, variable, paired, ...rest }) => {
        const { configKey, applied } = rest
        return {
          name,
          domain,
          origin,
          values,
          formula,
          aliases,
          themed,
          className,
          variable,
          paired,
          configKey,
          applied,
        }
      },
    ),
    components: components.map(tracedComponent),
  }
}
