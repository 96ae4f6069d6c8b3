import { RoastSwatch } from "@/components/roast-swatch"
import { Progress } from "@/components/ui/progress"
import { getBatches } from "@/lib/roastery"

interface RoastQueueProps {
  /** The most batches to list. */
  limit?: number
}

/** Today's batches and how far each has come, read on the server. */
export async function RoastQueue({ limit = 4 }: RoastQueueProps) {
  const batches = await getBatches()
  return (
    <ul className="grid w-full gap-5">
      {batches.slice(0, limit).map(({ id, coffee, color, roasted, planned }) => (
        <li key={id} className="grid gap-2">
          <div className="flex items-center justify-between gap-6">
            <RoastSwatch color={color} label={coffee} />
            <span className="text-caption text-muted-foreground tabular-nums">
              {roasted} of {planned} kg
            </span>
          </div>
          <Progress value={roasted} max={planned} label={`${coffee} roasted`} />
        </li>
      ))}
    </ul>
  )
}
