import Link from "next/link"
import { Suspense } from "react"
import DeliveryDate from "@/components/delivery-date"
import { BagIcon, BeanIcon, CoinIcon, TruckIcon } from "@/components/icons"
import { OrdersTable } from "@/components/orders-table"
import { PageHeading } from "@/components/page-heading"
import { Price } from "@/components/price"
import { RoastQueue } from "@/components/roast-queue"
import { StatTile } from "@/components/stat-tile"
import { Badge } from "@/components/ui/badge"
import { Button } from "@/components/ui/button"
import { Card } from "@/components/ui/card"
import Skeleton from "@/components/ui/skeleton"
import { VolumeChart } from "@/components/volume-chart"
import { orders } from "@/lib/orders"
import { getWeeklyVolume } from "@/lib/roastery"

export default async function OverviewPage() {
  const volume = await getWeeklyVolume()
  return (
    <>
      <PageHeading eyebrow="Wholesale desk" title="This week at the roastery">
        <Button asChild>
          <Link href="/orders">Review orders</Link>
        </Button>
      </PageHeading>
      <div className="grid grid-cols-2 gap-gutter lg:grid-cols-4">
        <StatTile
          label="Revenue"
          value={<Price amount={13840} rounded />}
          change={14.2}
          icon={<CoinIcon />}
        />
        <StatTile label="Shipped" value="528 kg" change={12.3} icon={<BeanIcon />} />
        <StatTile label="Orders" value="31" change={6.9} icon={<BagIcon />} />
        <StatTile label="On time" value="96.8%" change={-1.4} icon={<TruckIcon />} />
      </div>
      <div className="grid gap-gutter lg:grid-cols-3">
        <Card className="lg:col-span-2">
          <Card.Header title="Coffee shipped" description="Kilos a week, over the last eight weeks" />
          <Card.Body>
            <VolumeChart data={volume} />
          </Card.Body>
        </Card>
        <Card>
          <Card.Header
            title="On the roaster"
            description="Today's batches"
            action={
              <Badge tone="brand" dot>
                Running
              </Badge>
            }
          />
          <Card.Body>
            <Suspense fallback={<Skeleton lines={8} />}>
              <RoastQueue />
            </Suspense>
          </Card.Body>
          <Card.Footer>
            <span className="text-muted-foreground">Next van</span>
            <DeliveryDate date={new Date("2026-04-24")} />
          </Card.Footer>
        </Card>
      </div>
      <Card className="gap-2 overflow-hidden">
        <Card.Header
          title="Latest orders"
          action={
            <Button variant="outline" size="sm" asChild>
              <Link href="/orders">See all</Link>
            </Button>
          }
        />
        <OrdersTable rows={orders.slice(0, 5)} />
      </Card>
    </>
  )
}
