"use client"

import { PageHeading } from "@/components/page-heading"
import { Price } from "@/components/price"
import { Button } from "@/components/ui/button"
import { Card } from "@/components/ui/card"
import { Checkbox } from "@/components/ui/checkbox"
import { Field } from "@/components/ui/field"
import { Input } from "@/components/ui/input"
import { Select } from "@/components/ui/select"
import { Switch } from "@/components/ui/switch"
import { Textarea } from "@/components/ui/textarea"
import { isCurrency, useCurrency } from "@/lib/currency"
import { priceList } from "@/lib/orders"

export default function SettingsPage() {
  const { currency, setCurrency } = useCurrency()
  return (
    <>
      <PageHeading eyebrow="Wholesale desk" title="Settings" />
      <div className="grid gap-gutter lg:grid-cols-3">
        <div className="grid gap-gutter lg:col-span-2">
          <form>
            <Card>
              <Card.Header title="Packing slips" description="What customers find in every box" />
              <Card.Body className="grid gap-4">
                <div className="grid gap-4 sm:grid-cols-2">
                  <Field label="Trading name">
                    <Input defaultValue="Emberline Coffee Roasters" />
                  </Field>
                  <Field label="Reply address">
                    <Input type="email" defaultValue="orders@emberline.example" />
                  </Field>
                </div>
                <Field label="Note" hint="Printed under the list of coffees.">
                  <Textarea defaultValue="Rest espresso for a week after its roast date. Filter coffee is ready to brew today." />
                </Field>
                <Checkbox label="Print the roast date beside each coffee" defaultChecked />
              </Card.Body>
              <Card.Footer>
                <span className="text-muted-foreground">Applies from the next van.</span>
                <Button type="reset" variant="soft" size="sm">
                  Restore defaults
                </Button>
              </Card.Footer>
            </Card>
          </form>
          <Card>
            <Card.Header title="Notifications" />
            <Card.Body className="grid gap-4">
              <Switch label="New orders" description="An email as each order comes in." defaultChecked />
              <Switch
                label="Low stock"
                description="When a green coffee is down to two sacks."
                defaultChecked
              />
              <Switch label="Monday summary" description="Last week's kilos and revenue." />
            </Card.Body>
          </Card>
        </div>
        <Card className="self-start">
          <Card.Header title="Price list" description="Per kilo, before delivery" />
          <Card.Body className="grid gap-3">
            <Field label="Currency" hint="Every price on the desk follows it.">
              <Select
                options={[
                  { value: "USD", label: "US dollar" },
                  { value: "EUR", label: "Euro" },
                  { value: "GBP", label: "Pound sterling" },
                ]}
                value={currency}
                onValueChange={(code) => isCurrency(code) && setCurrency(code)}
              />
            </Field>
            <dl className="-mb-2 divide-y divide-line">
              {Object.entries(priceList).map(([coffee, amount]) => (
                <div key={coffee} className="flex justify-between py-2.5">
                  <dt>{coffee}</dt>
                  <dd className="font-label">
                    <Price amount={amount} />
                  </dd>
                </div>
              ))}
            </dl>
          </Card.Body>
        </Card>
      </div>
    </>
  )
}
