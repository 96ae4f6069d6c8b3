import { Progress as RadixProgress } from "radix-ui"

interface ProgressProps {
  /** How much is done, from 0 to `max`. */
  value: number
  /** The value at which the bar is full. */
  max?: number
  /** Names the bar for screen readers. */
  label: string
}

/** Shows how far a job has come. */
export function Progress({ value, max = 100, label }: ProgressProps) {
  const percent = max > 0 ? Math.min(100, Math.max(0, (value / max) * 100)) : 0
  return (
    <RadixProgress.Root
      value={percent}
      aria-label={label}
      className="h-1.5 w-full min-w-40 rounded-full bg-line"
    >
      <RadixProgress.Indicator
        className="h-full rounded-full bg-primary transition-[width] duration-500 ease-settle"
        style={{ width: `${percent}%` }}
      />
    </RadixProgress.Root>
  )
}
