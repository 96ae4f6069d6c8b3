"use client"

import { withColorFunction } from "@vitrine/tokens/channels"
import type { Entry, Overrides } from "@vitrine/tokens/overrides"
import { SAVED_FILE, savedText, toCss } from "@vitrine/tokens/overrides"
import { useLayoutEffect, useState } from "react"
import { CopyButton } from "../common/copy.tsx"
import { DocsLink } from "../common/docs-link.tsx"
import { Glyph } from "../common/glyph.tsx"
import { counted, modeTitle } from "../common/names.ts"
import { setOverrideEntries, urlWithMode, useThemeOptions } from "../common/override-entries.ts"
import { overrideVariable } from "../common/override-variable.ts"
import { tokenPath } from "../common/paths.ts"
import { Prose } from "../common/prose.tsx"
import { Swatch } from "../common/swatch.tsx"
import { useMode } from "../preview/modes.tsx"
import { useOverridesState } from "./use-overrides.ts"
import "./overrides.css"

/** More values than this, as a theme has, are listed only on request. */
const MAX_CHIPS = 10

/** Lists the overrides, with buttons to remove, copy and save them. */
export function OverridesBar() {
  const { overrides, failure } = useOverridesState(false)
  const shownMode = useMode(overrides?.table.modes ?? []) ?? "default"
  useLayoutEffect(() => overrides && setVariables(overrides), [overrides])
  const [isUnfolded, setUnfolded] = useState(false)
  const isTheme = useThemeOptions() !== ""
  if (!overrides && !failure) return null
  const entries = overrides?.entries ?? []
  const count = entries.filter(({ refusal }) => !refusal).length
  const isFolded = count > MAX_CHIPS && !isUnfolded
  const listed = isFolded ? entries.filter(({ refusal }) => refusal) : entries
  return (
    <section className="v-override-bar" aria-label="Tried values">
      <p className="v-override-count" role="status">
        {failure ? (
          <Prose text={failure} />
        ) : count > 0 ? (
          `Trying ${counted(count, "value")}`
        ) : (
          "Nothing is tried"
        )}
      </p>
      <ul className="v-chips v-override-entries">
        {isTheme && (
          <li>
            <DocsLink to="/theme" className="v-button">
              <Glyph name="drop" />
              Theme
            </DocsLink>
          </li>
        )}
        {count > MAX_CHIPS && (
          <li>
            <button
              type="button"
              className="v-button"
              aria-expanded={isUnfolded}
              onClick={() => setUnfolded(!isUnfolded)}
            >
              Values
              <Glyph name={isUnfolded ? "chevron-down" : "chevron-right"} />
            </button>
          </li>
        )}
        {overrides && listed.map((entry) => <Chip key={entry.text} entry={entry} overrides={overrides} />)}
      </ul>
      <div className="v-row v-override-actions">
        {overrides && count > 0 && (
          <>
            <DocsLink to="/pages" className="v-button v-override-pages">
              <Glyph name="page" />
              On a page
            </DocsLink>
            <CopyButton
              text={() => urlWithMode(shownMode).href}
              label="Copy the link with these values"
              glyph="link"
            />
            <CopyButton text={() => toCss(overrides)} label="Copy as CSS">
              CSS
            </CopyButton>
            <button
              type="button"
              className="v-button"
              title={`A file for: npx next-vitrine import ${SAVED_FILE} --write`}
              onClick={() => save(overrides)}
            >
              <Glyph name="download" />
              Save
            </button>
          </>
        )}
        <button
          type="button"
          className="v-button"
          aria-label="Reset all tried values"
          onClick={() => keepOnly([])}
        >
          <Glyph name="reset" />
          Reset
        </button>
      </div>
    </section>
  )
}

function setVariables(overrides: Overrides): () => void {
  const style = document.getElementById("vitrine")?.style
  const changed = overrides.table.tokens.filter(({ name }) => overrides.changes(name, "default"))
  for (const { name, domain } of changed) {
    const value = overrides.valueIn(name, "default")
    style?.setProperty(overrideVariable(name), domain === "colors" ? withColorFunction(value) : value)
  }
  return () => {
    for (const { name } of changed) style?.removeProperty(overrideVariable(name))
  }
}

/** Moves the focus as well, because the button that was pressed is removed. */
function keepOnly(entries: string[]) {
  setOverrideEntries(entries)
  const next = entries.length > 0 ? ".v-override-actions > :last-child" : "#v-content"
  document.querySelector<HTMLElement>(next)?.focus({ preventScroll: true })
}

function Chip({ entry, overrides }: { entry: Entry; overrides: Overrides }) {
  const { name, mode, value, refusal } = entry
  const token = overrides.tokenOf(name)
  const where = mode && modeTitle(mode, overrides.table.modes)
  // A value that is paired with a token, such as a line height, links to that token.
  const owner = token && overrides.tokenOf(`--${token.name.split("--")[1]}`)
  return (
    <li className="v-chip v-override-entry" data-refused={refusal ? "" : undefined}>
      {refusal && <Glyph name="alert" />}
      {!refusal && token?.domain === "colors" && (
        <Swatch color={withColorFunction(overrides.resolve(value, mode ?? "default"))} />
      )}
      <span className="v-override-text">
        {where && <span className="v-muted">{where} </span>}
        {owner ? <DocsLink to={tokenPath(owner.domain, owner.name)}>{name}</DocsLink> : name}{" "}
        <code className="v-muted" title={value}>
          {value}
        </code>
      </span>
      {refusal && (
        <span className="v-override-refusal">
          <Prose text={refusal} />
        </span>
      )}
      <button
        type="button"
        className="v-override-remove"
        aria-label={`Remove ${name}${where ? ` in ${where}` : ""}`}
        onClick={() => keepOnly(overrides.entries.flatMap((other) => (other === entry ? [] : other.text)))}
      >
        <Glyph name="close" size={12} />
      </button>
    </li>
  )
}

function save(overrides: Overrides) {
  const href = URL.createObjectURL(new Blob([savedText(overrides)], { type: "application/json" }))
  Object.assign(document.createElement("a"), { href, download: SAVED_FILE }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
