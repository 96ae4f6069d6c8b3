import { parseColor } from "@vitrine/tokens/color"
import type { SeedRole, ThemeOptions } from "@vitrine/tokens/theme"
import { type ReactNode, useId, useRef, useState } from "react"
import { Glyph } from "../common/glyph.tsx"
import { Segmented, Select } from "../common/inputs.tsx"
import { ColorPicker } from "../overrides/color-picker.tsx"
import type { ThemeState } from "./use-theme.ts"

const FEEDBACK = ["success", "warning", "danger", "info"] as const
const RADII = ["0px", "2px", "4px", "6px", "8px", "10px", "12px", "16px", "24px"]

export const ROLE_TITLES = {
  brand: "Brand",
  accent: "Accent",
  neutral: "Neutral",
  success: "Success",
  warning: "Warning",
  danger: "Danger",
  info: "Info",
  chart: "Charts",
  none: "Left by the config",
}

const choicesOf = (labels: Record<string, string>) =>
  Object.entries(labels).map(([value, label]) => ({ value, label }))

export function Controls({ state, hasDark }: { state: ThemeState; hasDark: boolean }) {
  const { options, change, roles } = state
  const feedback = FEEDBACK.filter((role) => roles.known.some((each) => each.role === role))
  const [isOpen, setOpen] = useState(
    Boolean(options.text || options.darkChroma) || feedback.some((role) => options[role]),
  )
  const radii = [...new Set([...RADII, options.radius ?? "0px"])]
  const drag = useGesture(state, "darkChroma")
  const darkChroma = Number.parseFloat(options.darkChroma ?? "100")
  return (
    <fieldset className="v-card v-theme-controls" aria-label="Options of the theme">
      <div className="v-theme-fields">
        <ColorField state={state} seed="brand" label="Brand" />
        <ColorField state={state} seed="accent" label="Accent" />
        <ColorField state={state} seed="neutral" label="Neutral tint" />
        <Field label="Radius">
          <Select
            label="Radius"
            choices={[{ value: "", label: "As it is" }, ...radii.map((value) => ({ value, label: value }))]}
            value={options.radius ?? ""}
            onChange={(radius) => change({ radius: radius || undefined })}
          />
        </Field>
        <Field label="Contrast">
          <Segmented
            label="Contrast"
            choices={choicesOf({ AA: "AA", AAA: "AAA" })}
            value={options.contrast?.toUpperCase() ?? "AA"}
            onChange={(level) => change({ contrast: level === "AA" ? undefined : level })}
          />
        </Field>
        <button
          type="button"
          className="v-button v-theme-more"
          aria-expanded={isOpen}
          onClick={() => setOpen(!isOpen)}
        >
          More
          <Glyph name={isOpen ? "chevron-down" : "chevron-right"} />
        </button>
      </div>
      {isOpen && (
        <div className="v-theme-fields">
          {feedback.map((role) => (
            <ColorField key={role} state={state} seed={role} label={ROLE_TITLES[role]} />
          ))}
          <Field label="Text on the brand">
            <Segmented
              label="Text on the brand"
              choices={choicesOf({ plain: "Black or white", tint: "A tint" })}
              value={options.text ?? "plain"}
              onChange={(text) => change({ text: text === "plain" ? undefined : text })}
            />
          </Field>
          {hasDark && (
            <Field label={`Chroma in dark mode, ${darkChroma}%`}>
              <input
                type="range"
                className="v-theme-range"
                aria-label="Chroma in dark mode"
                min={0}
                max={100}
                step={5}
                value={darkChroma}
                onChange={({ target }) => drag.change(target.value === "100" ? undefined : target.value)}
                onBlur={drag.end}
              />
            </Field>
          )}
        </div>
      )}
    </fieldset>
  )
}

/** A drag, or a run of typing, is one step for Back. */
function useGesture({ change }: ThemeState, name: keyof ThemeOptions) {
  const isStarted = useRef(false)
  return {
    change(value: string | undefined) {
      const refusal = change({ [name]: value }, isStarted.current ? "replace" : "push")
      isStarted.current ||= !refusal
      return refusal
    },
    end() {
      isStarted.current = false
    },
  }
}

function Field({ label, children }: { label: string; children: ReactNode }) {
  return (
    <div className="v-override-field v-theme-field">
      <span className="v-theme-label" aria-hidden>
        {label}
      </span>
      {children}
    </div>
  )
}

function ColorField({ state, seed, label }: { state: ThemeState; seed: SeedRole; label: string }) {
  const id = useId()
  const gesture = useGesture(state, seed)
  const [draft, setDraft] = useState<{ text: string; refusal?: string }>()
  const [isFocused, setFocused] = useState(false)
  const value = state.options[seed] ?? (seed === "brand" ? state.roles.brand : undefined)
  const color = value ? (parseColor(value) ?? parseColor(`#${value}`)) : undefined
  // Half of a colour is not an error while it is being typed.
  const refusal = isFocused ? undefined : draft?.refusal
  return (
    <div className="v-override-field v-theme-field" data-color="">
      <label htmlFor={id}>{label}</label>
      <div className="v-override-inputs">
        <ColorPicker
          {...{ label, color }}
          onChange={(hex) => {
            setDraft(undefined)
            gesture.change(hex)
          }}
          onBlur={gesture.end}
        />
        <input
          id={id}
          className="v-input"
          autoComplete="off"
          autoCapitalize="off"
          spellCheck={false}
          placeholder={seed === "brand" ? state.roles.brand : "As it is"}
          aria-invalid={refusal ? true : undefined}
          aria-describedby={refusal && `${id}-refusal`}
          value={draft?.text ?? value ?? ""}
          onChange={({ target: { value: text } }) =>
            setDraft({ text, refusal: gesture.change(text.trim() || undefined) })
          }
          onFocus={() => setFocused(true)}
          onKeyDown={({ key }) => setFocused(key !== "Enter")}
          onBlur={() => {
            gesture.end()
            setFocused(false)
            if (!draft?.refusal) setDraft(undefined)
          }}
        />
      </div>
      {refusal && (
        <p id={`${id}-refusal`} className="v-override-note" data-tone="danger" role="status">
          {refusal}
        </p>
      )}
    </div>
  )
}
