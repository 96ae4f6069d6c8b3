"use client"

import { type ReactNode, useId } from "react"
import { cn } from "@/lib/cn"
import { FieldContext } from "@/lib/field-control"

export interface FieldProps {
  /** Names the control. */
  label: string
  /** Help shown under the control. */
  hint?: string
  /** Replaces the hint and marks the control as invalid. */
  error?: string
  /** An Input, a Textarea or a Select. */
  children: ReactNode
}

/** Ties a label, a hint and an error message to one form control. */
export function Field({ label, hint, error, children }: FieldProps) {
  const id = useId()
  const message = error || hint
  const messageId = message ? `${id}-message` : undefined
  return (
    <div className="grid content-start gap-1.5">
      <label htmlFor={id} className="font-label leading-compact">
        {label}
      </label>
      <FieldContext value={{ id, "aria-describedby": messageId, "aria-invalid": Boolean(error) }}>
        {children}
      </FieldContext>
      {message && (
        <p
          id={messageId}
          role={error ? "alert" : undefined}
          className={cn("text-caption", error ? "text-danger" : "text-muted-foreground")}
        >
          {message}
        </p>
      )}
    </div>
  )
}
