"use client"

import { parseOverride } from "@vitrine/manifest"
import { useDarkDocs } from "../common/appearance.ts"
import { Picker } from "../common/inputs.tsx"
import { modeTitle } from "../common/names.ts"
import { useOverrideEntries } from "../common/override-entries.ts"
import { currentUrl } from "../common/use-query.ts"

/**
 * The mode that the URL asks for. Without one, dark docs show the dark mode, and light docs the app's own, unless
 * all overrides are for other modes: then it is the first of those.
 */
export function useMode(modes: string[], query?: URLSearchParams): string | undefined {
  const [dark, overrideEntries] = [useDarkDocs(), useOverrideEntries()]
  // An override and its mode go into the URL together, and the router's query follows later.
  const asked = query?.get("_mode") ?? (overrideEntries.length > 0 && currentUrl().searchParams.get("_mode"))
  if (asked && modes.includes(asked)) return asked
  const usual = modes.find((mode) => dark && mode === "dark")
  if (overrideEntries.some((entry) => !parseOverride(entry).mode)) return usual
  const overriddenModes = overrideEntries.flatMap(
    (entry) => modes.find((mode) => mode === parseOverride(entry).mode) ?? [],
  )
  return overriddenModes.find((mode) => mode === (usual ?? "default")) ?? overriddenModes[0] ?? usual
}

interface ModePickerProps {
  label?: string
  modes: string[]
  value: string | undefined
  onChange: (mode: string) => void
}

export function ModePicker({ label = "Mode", modes, value = "default", onChange }: ModePickerProps) {
  if (modes.length < 2) return null
  const choices = modes.map((mode) => ({ value: mode, label: modeTitle(mode, modes) }))
  return <Picker label={label} choices={choices} value={value} onChange={onChange} />
}
