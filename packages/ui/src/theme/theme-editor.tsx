"use client"

import type { Overrides } from "@vitrine/tokens/overrides"
import { LEVELS, modesOf } from "@vitrine/tokens/theme"
import { CopyButton } from "../common/copy.tsx"
import { EmptyState, Page } from "../common/page.tsx"
import { Prose } from "../common/prose.tsx"
import { currentUrl, useQuery } from "../common/use-query.ts"
import { useOverridesState } from "../overrides/use-overrides.ts"
import { Apply } from "./apply.tsx"
import { Controls } from "./controls.tsx"
import { Ratios } from "./ratios.tsx"
import { Showcase, type ShowcaseProps } from "./showcase.tsx"
import { TokenList } from "./token-list.tsx"
import { type TokenUsage, useTheme } from "./use-theme.ts"
import "./theme.css"

type ThemeEditorProps = Omit<ShowcaseProps, "modes" | "table"> & { usage: TokenUsage[] }

export function ThemeEditor(props: ThemeEditorProps) {
  const { overrides, failure } = useOverridesState(true)
  return (
    <Page
      title="Theme"
      lead="Pick a brand colour, and the app's own tokens follow in light and dark."
      actions={
        <CopyButton text={() => currentUrl().href} label="Copy link" glyph="link">
          Copy link
        </CopyButton>
      }
    >
      {overrides ? (
        <Editor {...props} overrides={overrides} />
      ) : (
        <p className="v-muted" role="status">
          <Prose text={failure ?? "Loading the tokens"} />
        </p>
      )}
    </Page>
  )
}

function Editor({ overrides, usage, ...showcase }: ThemeEditorProps & { overrides: Overrides }) {
  const state = useTheme(overrides, usage)
  const [query] = useQuery()
  const { table } = overrides
  // A link to a mode that the command has added shows that one.
  const asked = query.get("_mode")?.split("+")[0] ?? ""
  const modes = modesOf(
    table,
    table.modes.includes(asked) && !/^(dark|light)$/.test(asked) ? asked : "default",
  )
  if (!state.roles.brand)
    return (
      <EmptyState title="The app has no token to theme">
        <p>
          <Prose text='None of its colours is known to be the brand&apos;s. Add one, such as `--color-primary`, or name it in `vitrine.config.ts`: `theme: { roles: { "--color-blue": "brand" } }`.' />
        </p>
      </EmptyState>
    )
  const level = state.theme?.level ?? LEVELS.AA
  const notes = state.failure ? [state.failure] : (state.theme?.notes ?? [])
  return (
    <>
      <Controls state={state} hasDark={table.modes.includes("dark")} />
      <div className="v-theme-notes" role="status">
        {notes.map((note) => (
          <p key={note} className="v-muted">
            {note}
          </p>
        ))}
      </div>
      <Showcase {...showcase} {...{ modes, table }} />
      <Ratios {...{ overrides, modes, level }} theme={state.theme} />
      <TokenList {...{ overrides, modes, state }} />
      <Apply state={state} table={table} />
    </>
  )
}
