// Adds a mode to the model of an app, as a copy of the default, so that it can be themed like any other.
import type { ModeSwitch, Token } from "@vitrine/manifest"
import type { ThemeSource } from "./palette.ts"

export interface NewMode {
  name: string
  /** The mode whose values it starts with. */
  copyOf: string
  switch: ModeSwitch
}

export function withModes<Source extends ThemeSource>(source: Source, added: NewMode[]): Source {
  const copiesOf = (modes: string[]) =>
    added.flatMap(({ name, copyOf }) => (modes.includes(copyOf) ? name : []))
  const copied = (token: Token): Token => ({
    ...token,
    values: {
      ...token.values,
      ...Object.fromEntries(added.map(({ name, copyOf }) => [name, token.values[copyOf] ?? ""])),
    },
    declarations: token.declarations?.map((each) => ({
      ...each,
      modes: [...each.modes, ...copiesOf(each.modes)],
    })),
  })
  const switches = Object.fromEntries(added.map((mode) => [mode.name, mode.switch]))
  return {
    ...source,
    modes: [...source.modes, ...added.map(({ name }) => name)],
    theme: { ...source.theme, switches: { ...source.theme.switches, ...switches } },
    tokens: source.tokens.map(copied),
  }
}
