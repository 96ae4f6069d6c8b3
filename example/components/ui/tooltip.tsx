"use client"

import { Tooltip as RadixTooltip } from "radix-ui"
import type { ReactElement } from "react"

export interface TooltipProps {
  /** A few words; never the only place where something important is said. */
  content: string
  /** Where it appears, if there is room. */
  side?: "top" | "right" | "bottom" | "left"
  /** Starts out shown. */
  defaultOpen?: boolean
  /** The focusable element that it explains. */
  children: ReactElement
}

/** Explains a control on hover or keyboard focus. */
export function Tooltip({ content, side = "top", defaultOpen, children }: TooltipProps) {
  return (
    <RadixTooltip.Root defaultOpen={defaultOpen}>
      <RadixTooltip.Trigger asChild>{children}</RadixTooltip.Trigger>
      <RadixTooltip.Portal>
        <RadixTooltip.Content
          side={side}
          sideOffset={6}
          className="z-50 rounded-tag bg-tooltip px-2 py-1 text-caption text-tooltip-foreground motion-safe:animate-rise"
        >
          {content}
        </RadixTooltip.Content>
      </RadixTooltip.Portal>
    </RadixTooltip.Root>
  )
}
