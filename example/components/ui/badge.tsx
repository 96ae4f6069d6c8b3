import type { ComponentProps } from "react"
import { cn } from "@/lib/cn"

const tones = {
  neutral: "bg-muted text-muted-foreground",
  brand: "bg-accent text-accent-foreground",
  info: "bg-info text-info-foreground",
  success: "bg-success text-success-foreground",
  warning: "bg-warning text-warning-foreground",
  critical: "bg-critical text-critical-foreground",
}

export type BadgeProps = ComponentProps<"span"> & {
  /** What the colour says. */
  tone?: keyof typeof tones
  /** Adds a dot, for a status that changes over time. */
  dot?: boolean
}

/** A word or two about the state of something. */
export const Badge = ({ tone = "neutral", dot = false, className, children, ...props }: BadgeProps) => (
  <span
    className={cn(
      "inline-flex items-center gap-1.5 whitespace-nowrap rounded-full px-2 py-0.75 font-label text-caption",
      tones[tone],
      className,
    )}
    {...props}
  >
    {dot && <span className="size-1.5 rounded-full bg-current" />}
    {children}
  </span>
)
