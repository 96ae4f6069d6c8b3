"use client"

import { isInUse, tokenAnchor } from "@vitrine/manifest"
import { printConfigEdits } from "@vitrine/tokens/config-edits"
import { keyOfName } from "@vitrine/tokens/config-keys"
import { useDeferredValue, useMemo } from "react"
import { CodeBlock } from "../common/code-block.tsx"
import { Fold } from "../common/fold.tsx"
import { FilterBox } from "../common/inputs.tsx"
import { counted, DOMAIN_TITLES } from "../common/names.ts"
import { EmptyState, Page, Section } from "../common/page.tsx"
import { useQuery } from "../common/use-query.ts"
import { useTarget } from "../common/use-target.ts"
import { useOverrides } from "../overrides/use-overrides.ts"
import { ModePicker, useMode } from "../preview/modes.tsx"
import { Pairs } from "./pairs.tsx"
import { overriddenSheet, type Sheet, type ShownToken } from "./sheet.ts"
import { VIEWS } from "./views.tsx"
import "./tokens.css"

const SAMPLE_TEXT = "Sphinx of black quartz, judge my vow"

/** With more modes than this, colours are shown for one theme at a time. */
const SIDE_BY_SIDE = 8

const themeOf = (mode: string) => mode.replace(/\+?dark$|^default$/, "")

export function TokenSheet({ sheet: originalSheet }: { sheet: Sheet }) {
  const overrides = useOverrides()
  // Deferred, so that the text field updates before the hundreds of swatches that depend on it.
  const shownOverrides = useDeferredValue(overrides)
  const whole = useMemo(
    () => (shownOverrides ? overriddenSheet(originalSheet, shownOverrides) : originalSheet),
    [originalSheet, shownOverrides],
  )
  const { domain, modes, note } = whole
  const { lead, starter, View, takesText, onCanvas } = VIEWS[domain]
  const [query, setQuery] = useQuery()
  const target = useTarget()
  const mode = useMode(modes, query) ?? "default"
  const showsAll = domain === "colors" && modes.length <= SIDE_BY_SIDE
  const sheet = showsAll
    ? whole
    : { ...whole, modes: modes.filter((other) => themeOf(other) === themeOf(mode)) }
  const filter = query.get("_filter") ?? ""
  const tokens = sheet.tokens.filter((token) => matches(token, filter))
  const own = tokens.filter(({ origin }) => origin !== "tailwind")
  const used = tokens.filter((token) => token.origin === "tailwind" && isInUse(token))
  const rest = tokens.filter((token) => !isInUse(token))
  const view = { sheet, mode, target, text: query.get("_text") || SAMPLE_TEXT }
  const varies = sheet.tokens.some(({ values }) => new Set(Object.values(values)).size > 1)

  return (
    <Page
      title={DOMAIN_TITLES[domain]}
      lead={note ?? lead}
      actions={
        <>
          {takesText && (
            <input
              className="v-input v-sample-text"
              aria-label="Sample text"
              placeholder="Type a sample"
              value={query.get("_text") ?? ""}
              onChange={({ target: { value } }) => setQuery({ _text: value || undefined }, "replace")}
            />
          )}
          {sheet.tokens.length > 0 && (
            <FilterBox
              label="Filter by name or value"
              value={filter}
              onChange={(text) => setQuery({ _filter: text || undefined }, "replace")}
            />
          )}
          {(varies || onCanvas) && (
            <ModePicker modes={modes} value={mode} onChange={(_mode) => setQuery({ _mode })} />
          )}
        </>
      }
    >
      {sheet.keyframes && <style>{sheet.keyframes}</style>}
      {own.length > 0 && <View {...view} tokens={own} />}
      <Pairs sheet={sheet} shown={tokens} />
      {filter && tokens.length === 0 && (
        <EmptyState title={`No token here matches “${filter}”`}>
          <p>Search with ⌘K to look in every domain.</p>
        </EmptyState>
      )}
      {used.length > 0 && (
        <Section title="Tailwind's defaults in use">
          <View {...view} tokens={used} />
        </Section>
      )}
      {rest.length > 0 && (
        <div className="v-section">
          <Fold
            summary={`${counted(rest.length, "default")} of Tailwind's that the app does not use`}
            open={
              filter !== "" ||
              own.length + used.length === 0 ||
              rest.some(({ name }) => tokenAnchor(name) === target)
            }
          >
            <View {...view} tokens={rest} />
          </Fold>
        </div>
      )}
      {!filter && own.length === 0 && (
        <div className="v-section">
          <EmptyState title="The app defines none of its own">
            <Starter sheet={sheet} declaration={starter} />
          </EmptyState>
        </div>
      )}
    </Page>
  )
}

/** Where and how to declare a first token. */
function Starter({ sheet: { note, entry, tailwind3 }, declaration }: { sheet: Sheet; declaration: string }) {
  const [name = "", value = ""] = declaration.slice(0, -1).split(": ")
  const key = tailwind3 && keyOfName(name, [])
  const file = key ? (tailwind3.config ?? "tailwind.config.js") : entry
  const code = key
    ? printConfigEdits([{ key, value }])
    : `${note || tailwind3 ? ":root" : "@theme"} {\n  ${declaration}\n}`
  return (
    <>
      <p>
        Add one to{" "}
        {file ? <code className="v-code">{file}</code> : "the stylesheet that the root layout imports"}, and
        it shows here.
      </p>
      <CodeBlock code={code} label="the declaration" />
    </>
  )
}

function matches(
  { name, className, values, originalValues, hex = {}, description, group, aliases = {} }: ShownToken,
  filter: string,
): boolean {
  const text = [
    name,
    className,
    description,
    group,
    ...Object.values(values),
    ...Object.values(originalValues ?? {}),
    ...Object.values(hex),
    ...Object.values(aliases).flat(),
  ]
    .join(" ")
    .toLowerCase()
  return filter
    .toLowerCase()
    .split(/\s+/)
    .every((word) => text.includes(word))
}
