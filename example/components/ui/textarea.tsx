"use client"

import type { ComponentProps } from "react"
import { cn } from "@/lib/cn"
import { controlBox, useFieldControl } from "@/lib/field-control"

interface TextareaProps extends ComponentProps<"textarea"> {
  /** Lets the reader drag the box taller. */
  resizable?: boolean
}

/** Several lines of text. Put it in a Field to give it a label. */
function Textarea({ resizable = true, rows = 3, className, ...props }: TextareaProps) {
  const field = useFieldControl()
  return (
    <textarea
      rows={rows}
      className={cn(controlBox, "py-2", resizable ? "resize-y" : "resize-none", className)}
      {...field}
      {...props}
    />
  )
}

export { Textarea }
