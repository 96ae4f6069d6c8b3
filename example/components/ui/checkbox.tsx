"use client"

import { Checkbox as RadixCheckbox } from "radix-ui"
import { useId } from "react"
import { CheckIcon } from "@/components/icons"

type CheckboxProps = Pick<
  RadixCheckbox.CheckboxProps,
  "name" | "checked" | "defaultChecked" | "onCheckedChange" | "disabled"
> & {
  /** What ticking the box means. */
  label: string
}

/** A yes or no that takes effect when its form is sent. */
export function Checkbox({ label, ...props }: CheckboxProps) {
  const id = useId()
  return (
    <div className="flex items-center gap-2.5 has-disabled:opacity-50">
      <RadixCheckbox.Root
        id={id}
        className="grid size-4.5 shrink-0 place-items-center rounded-tag border border-line-strong bg-surface text-primary-foreground transition-colors hover:border-primary focus-visible:focus-ring aria-checked:border-primary aria-checked:bg-primary"
        {...props}
      >
        <RadixCheckbox.Indicator className="data-[state=indeterminate]:hidden">
          <CheckIcon size={14} strokeWidth={2.4} />
        </RadixCheckbox.Indicator>
      </RadixCheckbox.Root>
      <label htmlFor={id}>{label}</label>
    </div>
  )
}
