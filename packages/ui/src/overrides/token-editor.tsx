"use client"

import { formatOverride } from "@vitrine/manifest"
import { browserCss } from "@vitrine/runtime/overrides/browser-css"
import { parseColor, toHex } from "@vitrine/tokens/color"
import {
  declarationsOf,
  isCompiled,
  type Overrides,
  ownValue,
  resolveOverrides,
  type TableToken,
  tokenRefusal,
} from "@vitrine/tokens/overrides"
import { isDarkMode } from "@vitrine/tokens/pairs"
import { useId, useState } from "react"
import { Glyph } from "../common/glyph.tsx"
import { modeTitle } from "../common/names.ts"
import { setOverrideEntries } from "../common/override-entries.ts"
import { Prose } from "../common/prose.tsx"
import { useMode } from "../preview/modes.tsx"
import { ColorPicker } from "./color-picker.tsx"
import { Contrast } from "./contrast.tsx"
import { useOverridesState } from "./use-overrides.ts"
import "./overrides.css"

interface TokenEditorProps {
  name: string
  /** The modes to offer a field for. The default is all of them. */
  modes?: string[]
}

/** Fields that override a token's values. What is typed goes into the URL once it is valid. */
export function TokenEditor({ name, modes }: TokenEditorProps) {
  const { overrides, failure } = useOverridesState(true)
  const [splitName, setSplitName] = useState<string>()
  const named = overrides?.tokenOf(name)
  if (!overrides || !named)
    return <Note text={failure ?? (overrides ? "It is no token." : "Loading the tokens")} />
  const token = overrides.holderOf(named)
  const refusal = tokenRefusal(token)
  if (refusal) return <Note text={refusal} />

  const all = overrides.table.modes
  const shown = modes?.filter((mode) => all.includes(mode)) ?? all
  const canSplit = all.length > 1 && shown.length > 0 && !isCompiled(token)
  const hasOwnValues =
    declarationsOf(token, all).length > 1 ||
    entriesOf(overrides, token).some(({ mode, refusal }) => mode && !refusal)
  const isSplit = canSplit && (hasOwnValues || splitName === name)
  const paired = overrides.table.tokens.filter(
    (other) => other.name.startsWith(`${named.name}--`) && !tokenRefusal(other),
  )
  const field = { overrides, token: named, shownMode: shown[0] ?? "default" }
  return (
    <div key={name} className="v-token-editor">
      <div className="v-override-fields">
        <Field
          {...field}
          label={all.length > 1 && (isSplit || paired.length === 0) ? "Every mode" : "Value"}
        />
        {isSplit &&
          shown.map((mode) => <Field key={mode} {...field} mode={mode} label={modeTitle(mode, all)} />)}
        {paired.map((each) => (
          <Field key={each.name} {...field} token={each} label={each.name.slice(named.name.length + 2)} />
        ))}
      </div>
      {canSplit && !isSplit && (
        <button type="button" className="v-link v-override-split" onClick={() => setSplitName(name)}>
          Try it for one mode
        </button>
      )}
      {named.domain === "colors" && <Contrast overrides={overrides} name={named.name} modes={shown} />}
    </div>
  )
}

function Note({ text }: { text: string }) {
  return (
    <p className="v-muted v-override-note">
      <Prose text={text} />
    </p>
  )
}

/** Overrides of `--primary` count for `--color-primary` too, if that is only an alias of it. */
function entriesOf(overrides: Overrides, holder: TableToken) {
  return overrides.entries.filter(({ name }) => {
    const token = overrides.tokenOf(name)
    return token && overrides.holderOf(token) === holder
  })
}

interface FieldProps {
  overrides: Overrides
  token: TableToken
  label: string
  /** If absent, the field overrides every mode, and displays the value of `shownMode`. */
  mode?: string
  shownMode: string
}

function Field({ overrides, token, label, mode, shownMode }: FieldProps) {
  const id = useId()
  const [draft, setDraft] = useState<{ text: string; refusal?: string; entryText?: string }>()
  const pageMode = useMode(overrides.table.modes) ?? "default"
  const holder = overrides.holderOf(token)
  const own = entriesOf(overrides, holder).filter((entry) => entry.mode === mode)
  const others = overrides.entries.flatMap((entry) => (own.includes(entry) ? [] : entry.text))
  const entry = own.at(-1)
  // The typed text is discarded when its entry changes elsewhere: by Back, by the bar, or in the colour picker.
  const typed = draft?.entryText === entry?.text ? draft : undefined
  const refusal = typed ? typed.refusal : entry?.refusal
  const inMode = mode ?? shownMode
  const value = overrides.valueIn(token.name, inMode)
  const color = token.domain === "colors" && parseColor(value, isDarkMode(inMode) ? "dark" : "light")
  // While the modes differ, the field for all modes has no single value to display.
  const isMixed =
    !mode && overrides.table.modes.some((other) => overrides.valueIn(token.name, other) !== value)

  function change(typedText: string) {
    const text = formatOverride({ mode, name: token.name, value: typedText.trim() })
    const isEmpty = typedText.trim() === ""
    const next = isEmpty ? others : overrides.entries.map((each) => (each === entry ? text : each.text))
    if (!entry && !isEmpty) next.push(text)
    const refusal = resolveOverrides(overrides.table, next, browserCss).entries.find(
      (each) => each.text === text,
    )?.refusal
    setDraft({
      text: typedText,
      refusal,
      entryText: refusal ? entry?.text : isEmpty ? undefined : text,
    })
    if (!refusal && (entry || !isEmpty))
      setOverrideEntries(next, entry ? "replace" : "push", mode && pageMode)
  }

  return (
    <div className="v-override-field">
      <label htmlFor={id} className="v-truncate">
        <span className="v-visually-hidden">Try {token.name}: </span>
        {label}
      </label>
      <div className="v-override-inputs">
        {color && (
          <ColorPicker
            {...{ label, color }}
            // The colour keeps its own alpha.
            onChange={(hex) => change(hex + toHex(color).slice(7))}
          />
        )}
        <input
          id={id}
          className="v-input"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          aria-invalid={refusal ? true : undefined}
          aria-describedby={refusal && `${id}-refusal`}
          placeholder={isMixed ? "Varies" : ownValue(holder, inMode)}
          value={typed?.text ?? entry?.value ?? (isMixed ? "" : color ? toHex(color) : value)}
          onChange={({ target }) => change(target.value)}
          onBlur={() => !refusal && setDraft(undefined)}
        />
        <button
          type="button"
          className="v-button"
          data-quiet=""
          aria-label={`Reset ${token.name}: ${label}`}
          disabled={!entry && !typed}
          onClick={() => {
            setDraft(undefined)
            if (entry) setOverrideEntries(others)
            document.getElementById(id)?.focus()
          }}
        >
          <Glyph name="reset" />
        </button>
      </div>
      {refusal && (
        <p id={`${id}-refusal`} className="v-override-note" data-tone="danger" role="status">
          <Prose text={refusal} />
        </p>
      )}
    </div>
  )
}
