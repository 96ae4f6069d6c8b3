import { SAVED_FILE, type TokenTable } from "@vitrine/tokens/overrides"
import { CopyButton } from "../common/copy.tsx"
import { Section } from "../common/page.tsx"
import { Prose } from "../common/prose.tsx"
import type { ThemeState } from "./use-theme.ts"

/** The options come from a link, and the command is pasted in a shell, so only plain values are put in it. */
const PLAIN = /^[\w#%.,()/ -]+$/

/** The commands that write the theme to the app. */
export function Apply({ state: { options, theme, kept }, table }: { state: ThemeState; table: TokenTable }) {
  if (!theme) return null
  const { lock = [], ...chosen } = options
  const flags = [...Object.entries(chosen), ...lock.map((name) => ["lock", name])]
  const theming = [
    "npx next-vitrine theme",
    ...flags.map(([name = "", value]) => `--${name.replace("darkChroma", "dark-chroma")}="${value}"`),
  ].join(" ")
  // The command has no flag for a value that was set by hand.
  const hasCommand = kept.length === 0 && flags.every(([, value = ""]) => PLAIN.test(value))
  const ways = [
    ...(hasCommand ? [["In place of the app's theme", `${theming} --write`]] : []),
    [
      "From the file that Save gives, with every value as it is here",
      `npx next-vitrine import ${SAVED_FILE} --write`,
    ],
    ...(hasCommand ? [["As a new mode, beside the others", `${theming} --name client --write`]] : []),
    ...(hasCommand && !table.modes.includes("dark")
      ? [["As a dark mode, which the app lacks", `${theming} --name dark --write`]]
      : []),
  ]
  return (
    <Section id="apply" title="Apply it">
      <ul className="v-card v-list">
        {ways.map(([lead = "", command = ""]) => (
          <li key={lead} className="v-theme-command">
            <p className="v-muted">
              <Prose text={lead} />
            </p>
            <code>{command}</code>
            <CopyButton text={command} label={`Copy the command: ${lead}`} />
          </li>
        ))}
      </ul>
    </Section>
  )
}
