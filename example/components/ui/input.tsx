"use client"

import { forwardRef, type InputHTMLAttributes } from "react"
import { cn } from "@/lib/cn"
import { controlBox, useFieldControl } from "@/lib/field-control"

export interface InputProps extends InputHTMLAttributes<HTMLInputElement> {
  /** A short unit shown after the value, such as "kg". */
  unit?: string
}

/** One line of text. Put it in a Field to give it a label. */
export const Input = forwardRef<HTMLInputElement, InputProps>(function Input(
  { unit, className, ...props },
  ref,
) {
  const field = useFieldControl()
  return (
    <div className={cn("relative flex items-center", className)}>
      <input ref={ref} className={cn(controlBox, "h-control-md", unit && "pr-10")} {...field} {...props} />
      {unit && <span className="pointer-events-none absolute right-3 text-muted-foreground">{unit}</span>}
    </div>
  )
})
