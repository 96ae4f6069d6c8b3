import { CalendarIcon } from "@/components/icons"

interface DeliveryDateProps {
  /** The day on which the van leaves. */
  date: Date
  /** Whether the weekday and month are spelled out. */
  format?: "short" | "long"
}

/** The day of a delivery, read in UTC so that the server and the browser agree. */
export default function DeliveryDate({ date, format = "short" }: DeliveryDateProps) {
  return (
    <time dateTime={date.toISOString()} className="inline-flex items-center gap-1.5 font-label">
      <CalendarIcon className="text-muted-foreground" />
      {date.toLocaleDateString("en-US", { weekday: format, month: format, day: "numeric", timeZone: "UTC" })}
    </time>
  )
}
