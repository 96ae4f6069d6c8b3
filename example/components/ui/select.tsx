"use client"

import { Select as RadixSelect } from "radix-ui"
import { CheckIcon, ChevronDownIcon } from "@/components/icons"
import { cn } from "@/lib/cn"
import { controlBox, useFieldControl } from "@/lib/field-control"

export interface SelectProps
  extends Pick<RadixSelect.SelectProps, "name" | "value" | "defaultValue" | "onValueChange" | "disabled"> {
  /** The choices, in the order shown. */
  options: { value: string; label: string }[]
  /** Shown until something is chosen. */
  placeholder?: string
}

/** Picks one of a short list of choices. */
export function Select({ options, placeholder = "Choose one", ...props }: SelectProps) {
  const field = useFieldControl()
  return (
    <RadixSelect.Root {...props}>
      <RadixSelect.Trigger
        aria-label={field.id ? undefined : placeholder}
        className={cn(
          controlBox,
          "flex h-control-md items-center justify-between gap-3 whitespace-nowrap data-placeholder:text-muted-foreground",
        )}
        {...field}
      >
        <RadixSelect.Value placeholder={placeholder} />
        <ChevronDownIcon className="text-muted-foreground" />
      </RadixSelect.Trigger>
      <RadixSelect.Portal>
        <RadixSelect.Content
          position="popper"
          sideOffset={6}
          className="z-50 min-w-(--radix-select-trigger-width) rounded-control border border-line bg-surface p-1 text-surface-foreground shadow-floating motion-safe:animate-rise"
        >
          <RadixSelect.Viewport>
            {options.map(({ value, label }) => (
              <RadixSelect.Item
                key={value}
                value={value}
                className="flex h-control-sm cursor-pointer items-center justify-between gap-4 rounded-tag px-2 outline-hidden data-highlighted:bg-accent data-highlighted:text-accent-foreground"
              >
                <RadixSelect.ItemText>{label}</RadixSelect.ItemText>
                <RadixSelect.ItemIndicator>
                  <CheckIcon />
                </RadixSelect.ItemIndicator>
              </RadixSelect.Item>
            ))}
          </RadixSelect.Viewport>
        </RadixSelect.Content>
      </RadixSelect.Portal>
    </RadixSelect.Root>
  )
}
