"use client"

import { Tabs as RadixTabs } from "radix-ui"
import { cn } from "@/lib/cn"

/** Switches between views of the same subject. */
export const Tabs = RadixTabs.Root

/** The row of tabs. */
export function TabsList({ className, ...props }: RadixTabs.TabsListProps) {
  return (
    <RadixTabs.List
      className={cn("flex gap-x-5 overflow-x-auto border-line border-b", className)}
      {...props}
    />
  )
}

interface TabsTriggerProps extends RadixTabs.TabsTriggerProps {
  /** How many items the view holds. */
  count?: number
}

/** One tab. Its `value` names the panel that it shows. */
export function TabsTrigger({ count, className, children, ...props }: TabsTriggerProps) {
  return (
    <RadixTabs.Trigger
      className={cn(
        "flex h-12 cursor-pointer items-center gap-2 border-transparent border-b-2 font-label text-muted-foreground outline-focus -outline-offset-2 transition-colors hover:text-page-foreground focus-visible:outline-2 aria-selected:border-primary aria-selected:text-page-foreground",
        className,
      )}
      {...props}
    >
      {children}
      {count !== undefined && (
        <span className="rounded-full bg-muted px-1.5 py-0.5 text-caption tabular-nums">{count}</span>
      )}
    </RadixTabs.Trigger>
  )
}

/** The panel of one tab. */
export function TabsContent({ className, ...props }: RadixTabs.TabsContentProps) {
  return <RadixTabs.Content className={cn("focus-visible:focus-ring", className)} {...props} />
}
