"use client"

import { DropdownMenu } from "radix-ui"
import { cn } from "@/lib/cn"

/** A list of actions that drops from a button. */
export function Menu(props: DropdownMenu.DropdownMenuProps) {
  return <DropdownMenu.Root {...props} />
}

/** Opens the menu. Use `asChild` around a Button. */
export const MenuTrigger = DropdownMenu.Trigger

/** The floating list. */
export function MenuContent({ align = "end", className, ...props }: DropdownMenu.DropdownMenuContentProps) {
  return (
    <DropdownMenu.Portal>
      <DropdownMenu.Content
        align={align}
        sideOffset={6}
        className={cn(
          "z-50 min-w-48 rounded-control border border-line bg-surface p-1 text-surface-foreground shadow-floating motion-safe:animate-rise",
          className,
        )}
        {...props}
      />
    </DropdownMenu.Portal>
  )
}

interface MenuItemProps extends DropdownMenu.DropdownMenuItemProps {
  /** Marks an action that cannot be undone. */
  destructive?: boolean
}

/** One action. */
export function MenuItem({ destructive = false, className, ...props }: MenuItemProps) {
  return (
    <DropdownMenu.Item
      className={cn(
        "flex h-control-sm cursor-pointer items-center gap-2 rounded-tag px-2 outline-hidden data-disabled:pointer-events-none data-disabled:opacity-50",
        destructive
          ? "text-danger data-highlighted:bg-critical data-highlighted:text-critical-foreground"
          : "data-highlighted:bg-accent data-highlighted:text-accent-foreground",
        className,
      )}
      {...props}
    />
  )
}

/** A line between groups of actions. */
export function MenuSeparator() {
  return <DropdownMenu.Separator className="my-1 border-line border-t" />
}
