import { cva, type VariantProps } from "class-variance-authority"
import type { ReactNode } from "react"
import { CheckIcon, InfoIcon } from "@/components/icons"

const alertStyles = cva("flex gap-3 rounded-control border border-current/15 px-4 py-3", {
  variants: {
    /** How urgent the message is. A critical one interrupts a screen reader. */
    tone: {
      info: "bg-info text-info-foreground",
      success: "bg-success text-success-foreground",
      warning: "bg-warning text-warning-foreground",
      critical: "bg-critical text-critical-foreground",
    },
  },
  defaultVariants: { tone: "info" },
})

interface AlertProps extends VariantProps<typeof alertStyles> {
  /** What happened, in one line. */
  title: string
  /** What to do about it. */
  children?: ReactNode
}

/** A message that stays on the page for as long as it applies. */
export function Alert({ tone, title, children }: AlertProps) {
  const Icon = tone === "success" ? CheckIcon : InfoIcon
  return (
    <div role={tone === "critical" ? "alert" : "status"} className={alertStyles({ tone })}>
      <Icon size={20} className="shrink-0" />
      <div className="flex flex-wrap gap-x-2 gap-y-0.5">
        <p className="font-strong">{title}</p>
        {children && <div>{children}</div>}
      </div>
    </div>
  )
}
