import type { ComponentProps, ReactNode } from "react"
import { cn } from "@/lib/cn"

interface CardProps extends ComponentProps<"div"> {
  /** Whether the card casts a shadow. */
  elevation?: "flat" | "raised"
}

/** A surface that groups what belongs to one subject. */
export function Card({ elevation = "raised", className, ...props }: CardProps) {
  return (
    <div
      className={cn(
        "flex min-w-0 flex-col rounded-card border border-line bg-surface text-surface-foreground",
        elevation === "raised" && "shadow-card",
        className,
      )}
      {...props}
    />
  )
}

interface HeaderProps {
  /** The card's subject. */
  title: string
  /** A line under the title. */
  description?: string
  /** A button or badge at the far end. */
  action?: ReactNode
}

/** The card's title row. */
function Header({ title, description, action }: HeaderProps) {
  return (
    <div className="flex items-start justify-between gap-4 px-inset pt-inset">
      <div>
        <h2 className="font-strong text-heading">{title}</h2>
        {description && <p className="text-muted-foreground">{description}</p>}
      </div>
      {action}
    </div>
  )
}

/** The card's padded content. */
function Body({ className, ...props }: ComponentProps<"div">) {
  return <div className={cn("grow p-inset", className)} {...props} />
}

/** A closing row for actions or a note. */
function Footer({ className, ...props }: ComponentProps<"div">) {
  return (
    <div
      className={cn("flex items-center justify-between gap-3 border-line border-t px-inset py-3", className)}
      {...props}
    />
  )
}

Card.Header = Header
Card.Body = Body
Card.Footer = Footer
