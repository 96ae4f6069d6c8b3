import type { ReactNode } from "react"
import { Badge } from "@/components/ui/badge"
import { Card } from "@/components/ui/card"

export interface StatTileProps {
  /** What is measured. */
  label: string
  /** The figure. */
  value: ReactNode
  /** The change since last week, in percent. */
  change?: number
  /** A small icon beside the label. */
  icon?: ReactNode
  /**
   * Which way the figure moved.
   * @deprecated The sign of `change` gives the direction.
   */
  trend?: "up" | "down"
}

/** One key figure, and how it moved since last week. */
export function StatTile({ label, value, change, icon, trend }: StatTileProps) {
  const falling = trend ? trend === "down" : (change ?? 0) < 0
  return (
    <Card className="p-inset">
      <div className="flex items-center gap-2 text-muted-foreground">
        {icon && <span className="text-primary">{icon}</span>}
        {label}
      </div>
      <div className="mt-2 flex flex-col items-start justify-between gap-x-4 gap-y-1 sm:flex-row sm:items-center">
        <div className="font-strong text-title tracking-display">{value}</div>
        {change !== undefined && (
          <Badge tone={falling ? "critical" : "success"}>
            {`${falling ? "−" : "+"}${Math.abs(change)}%`}
            <span className="sr-only">since last week</span>
          </Badge>
        )}
      </div>
    </Card>
  )
}
