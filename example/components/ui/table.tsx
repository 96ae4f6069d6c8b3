import type { ComponentProps } from "react"
import { cn } from "@/lib/cn"

interface Column {
  /** Aligns figures to the right, so that their digits line up. */
  numeric?: boolean
}

/** Rows of records. Scrolls sideways where it does not fit. */
export function Table({ className, ...props }: ComponentProps<"table">) {
  return (
    <div className="relative w-full overflow-x-auto">
      <table className={cn("w-full whitespace-nowrap text-left", className)} {...props} />
    </div>
  )
}

/** Holds the row of column heads. */
export function TableHeader({ className, ...props }: ComponentProps<"thead">) {
  return <thead className={cn("text-caption text-muted-foreground", className)} {...props} />
}

/** Holds the records. */
export function TableBody({ className, ...props }: ComponentProps<"tbody">) {
  return <tbody className={cn("*:border-line *:border-t *:hover:bg-muted/50", className)} {...props} />
}

/** One record, or the row of column heads. */
export function TableRow({ className, ...props }: ComponentProps<"tr">) {
  return <tr className={cn("transition-colors", className)} {...props} />
}

/** The head of a column. */
export function TableHead({ numeric = false, className, ...props }: ComponentProps<"th"> & Column) {
  return (
    <th
      scope="col"
      className={cn("px-inset py-3 font-label", numeric && "text-right", className)}
      {...props}
    />
  )
}

/** One value. */
export function TableCell({ numeric = false, className, ...props }: ComponentProps<"td"> & Column) {
  return <td className={cn("px-inset py-2.5", numeric && "text-right tabular-nums", className)} {...props} />
}
