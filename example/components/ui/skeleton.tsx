interface SkeletonProps {
  /**
   * How many lines of text to stand in for.
   * @default 3
   */
  lines?: number
}

/** Keeps the place of content that is still loading. */
export default function Skeleton({ lines = 3 }: SkeletonProps) {
  const rows = Array.from({ length: lines }, (_, index) => index)
  return (
    <div
      role="status"
      aria-label="Loading"
      className="grid w-full min-w-40 gap-3 motion-safe:animate-breathe"
    >
      {rows.map((row) => (
        <div key={row} className="h-3.5 rounded-full bg-line last:w-3/5" />
      ))}
    </div>
  )
}
