"use client"

import { Switch as RadixSwitch } from "radix-ui"
import { type FC, useId } from "react"

interface SwitchProps extends Omit<RadixSwitch.SwitchProps, "asChild" | "children" | "className" | "id"> {
  /** The setting that the switch turns on. */
  label: string
  /** What happens while it is on. */
  description?: string
}

/** Turns a setting on or off at once. */
export const Switch: FC<SwitchProps> = ({ label, description, ...props }) => {
  const id = useId()
  return (
    <div className="flex items-center justify-between gap-6 has-disabled:opacity-50">
      <div>
        <label htmlFor={id} className="font-label">
          {label}
        </label>
        {description && (
          <p id={`${id}-description`} className="text-caption text-muted-foreground">
            {description}
          </p>
        )}
      </div>
      <RadixSwitch.Root
        id={id}
        aria-describedby={description ? `${id}-description` : undefined}
        className="w-10 shrink-0 rounded-full bg-line-strong p-0.75 transition-colors focus-visible:focus-ring aria-checked:bg-primary"
        {...props}
      >
        <RadixSwitch.Thumb className="block size-4 rounded-full bg-surface shadow-control transition-transform duration-200 ease-spring data-[state=checked]:translate-x-4.5" />
      </RadixSwitch.Root>
    </div>
  )
}
