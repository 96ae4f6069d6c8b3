import { createContext, use } from "react"

interface FieldControl {
  id?: string
  "aria-describedby"?: string
  "aria-invalid"?: boolean
}

export const FieldContext = createContext<FieldControl>({})

/** The attributes that tie a control to the label and message of the Field around it, if there is one. */
export function useFieldControl() {
  return use(FieldContext)
}

/** The box that inputs, text areas and selects share. */
export const controlBox =
  "w-full rounded-control border border-line-strong bg-surface px-3 text-body text-surface-foreground shadow-control placeholder:text-muted-foreground hover:border-muted-foreground focus-visible:focus-ring disabled:cursor-not-allowed disabled:opacity-50 aria-invalid:border-danger"
