import type { Values } from "./codec.ts"
import type { Control } from "./controls.ts"

export interface State {
  name: string
  /** The pseudo-class that the preview forces. */
  forced?: "hover" | "focus-visible" | "active"
  values?: Values
}

const PROP_STATES = {
  Checked: ["checked", "isChecked", "defaultChecked"],
  Selected: ["selected", "isSelected", "pressed", "defaultSelected", "defaultPressed"],
  Disabled: ["disabled", "isDisabled"],
  Invalid: ["invalid", "isInvalid", "error", "hasError", "aria-invalid"],
  Loading: ["loading", "isLoading", "pending", "isPending"],
}

export const isStateProp = (name: string) => Object.values(PROP_STATES).some((names) => names.includes(name))

/** The interaction states that every component has, followed by those that this one has a prop for. */
export function statesOf(controls: Control[]): State[] {
  const states: State[] = [
    { name: "Default" },
    { name: "Hover", forced: "hover" },
    { name: "Focus visible", forced: "focus-visible" },
    { name: "Active", forced: "active" },
  ]
  for (const [name, props] of Object.entries(PROP_STATES)) {
    const [values] = props.flatMap((prop) => turnOn(controls.find((control) => control.name === prop)))
    if (values) states.push({ name, values })
  }
  return states
}

function turnOn(control: Control | undefined): Values[] {
  if (control?.kind === "switch" || (control?.kind === "options" && control.options.includes(true))) {
    return [{ [control.name]: true }]
  }
  return control?.name === "error" && control.kind === "text" ? [{ error: "Check this value." }] : []
}
