"use client"

import { Bar, BarChart, CartesianGrid, ResponsiveContainer, Tooltip, XAxis, YAxis } from "recharts"

export interface VolumeChartProps {
  /** Kilos of house blends and of single origins, week by week. */
  data: { week: string; house: number; origin: number }[]
  /** Stacks the two series instead of setting them side by side. */
  stacked?: boolean
  /** The height of the plot in pixels. */
  height?: number
}

const axis = { axisLine: false, tickLine: false, tick: { fill: "var(--muted-foreground)", fontSize: 12 } }

/** Kilos shipped each week, as bars. */
export function VolumeChart({ data, stacked = true, height = 220 }: VolumeChartProps) {
  const bar = {
    stackId: stacked ? "kilos" : undefined,
    unit: " kg",
    maxBarSize: 40,
    isAnimationActive: false,
  }
  return (
    <figure className="w-full min-w-64">
      <ResponsiveContainer height={height}>
        <BarChart
          data={data}
          aria-label="Kilos shipped each week"
          margin={{ top: 8, right: 0, bottom: 0, left: 0 }}
        >
          <CartesianGrid vertical={false} stroke="var(--line)" strokeDasharray="2 4" />
          <XAxis dataKey="week" tickMargin={6} {...axis} />
          <YAxis width={36} {...axis} />
          <Tooltip
            cursor={{ fill: "var(--muted)" }}
            contentStyle={{
              background: "var(--surface)",
              borderColor: "var(--line)",
              borderRadius: "var(--radius-control)",
            }}
            itemStyle={{ color: "var(--muted-foreground)", padding: 0 }}
          />
          <Bar
            dataKey="house"
            name="House blends"
            fill="var(--chart-house)"
            radius={stacked ? 0 : [5, 5, 0, 0]}
            {...bar}
          />
          <Bar
            dataKey="origin"
            name="Single origins"
            fill="var(--chart-origin)"
            radius={[5, 5, 0, 0]}
            {...bar}
          />
        </BarChart>
      </ResponsiveContainer>
      <figcaption className="mt-2 flex justify-center gap-5 text-caption text-muted-foreground">
        <span className="flex items-center gap-1.5">
          <span className="size-2 rounded-full bg-chart-house" />
          House blends
        </span>
        <span className="flex items-center gap-1.5">
          <span className="size-2 rounded-full bg-chart-origin" />
          Single origins
        </span>
      </figcaption>
    </figure>
  )
}
