"use client"

import { Accordion as RadixAccordion } from "radix-ui"
import type { ComponentProps } from "react"
import { PlusIcon } from "@/components/icons"
import { cn } from "@/lib/cn"

/** A stack of headings that each unfold a passage. */
export function Accordion({ className, ...props }: ComponentProps<typeof RadixAccordion.Root>) {
  return (
    <RadixAccordion.Root
      className={cn(
        "w-full divide-y divide-line rounded-card border border-line bg-surface text-surface-foreground",
        className,
      )}
      {...props}
    />
  )
}

/** One heading and its passage. */
export function AccordionItem({ className, ...props }: RadixAccordion.AccordionItemProps) {
  return <RadixAccordion.Item className={cn("px-inset", className)} {...props} />
}

/** The heading, which folds and unfolds its item. */
export function AccordionTrigger({ className, children, ...props }: RadixAccordion.AccordionTriggerProps) {
  return (
    <RadixAccordion.Header>
      <RadixAccordion.Trigger
        className={cn(
          "group flex w-full cursor-pointer items-center justify-between gap-6 rounded-tag py-3.5 text-left font-label hover:text-primary focus-visible:focus-ring",
          className,
        )}
        {...props}
      >
        {children}
        <PlusIcon className="shrink-0 transition-transform ease-settle group-aria-expanded:rotate-45" />
      </RadixAccordion.Trigger>
    </RadixAccordion.Header>
  )
}

/** The passage. */
export function AccordionContent({ className, ...props }: RadixAccordion.AccordionContentProps) {
  return (
    <RadixAccordion.Content
      className={cn("pb-4 text-muted-foreground leading-reading motion-safe:animate-rise", className)}
      {...props}
    />
  )
}
