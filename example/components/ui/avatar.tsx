import { memo } from "react"
import { cn } from "@/lib/cn"

const sizes = { sm: "size-8 text-caption", md: "size-10 text-body", lg: "size-14 text-heading" }

const tints = [
  "bg-accent text-accent-foreground",
  "bg-info text-info-foreground",
  "bg-success text-success-foreground",
  "bg-warning text-warning-foreground",
]

interface AvatarProps {
  /** The business's name, which gives the initials and the tint. */
  name: string
  /** The width and height. */
  size?: keyof typeof sizes
  /** The outline. */
  shape?: "circle" | "square"
}

/** Stands for a customer, by its initials. */
export const Avatar = memo(function Avatar({ name, size = "md", shape = "circle" }: AvatarProps) {
  const initials = name.split(" ", 2).map((word) => word.charAt(0))
  return (
    <span
      role="img"
      aria-label={name}
      className={cn(
        "inline-grid shrink-0 select-none place-items-center font-strong uppercase",
        shape === "circle" ? "rounded-full" : "rounded-control",
        sizes[size],
        tints[name.length % tints.length],
      )}
    >
      {initials.join("")}
    </span>
  )
})
