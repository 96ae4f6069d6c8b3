"use client"

import { type SubmitEvent, useState } from "react"
import { Price } from "@/components/price"
import { Button } from "@/components/ui/button"
import { Checkbox } from "@/components/ui/checkbox"
import { Field } from "@/components/ui/field"
import { Input } from "@/components/ui/input"
import { Select } from "@/components/ui/select"
import { type Order, priceList } from "@/lib/orders"

export type OrderDraft = Omit<Order, "id" | "status">

interface OrderFormProps {
  /** The smallest order that is accepted, in kilos. */
  minimumKilos?: number
  /** The text of the submit button. */
  submitLabel?: string
  /** Called with the order once every field is valid. */
  onSubmit?: (draft: OrderDraft) => void
}

const coffees = Object.keys(priceList).map((name) => ({ value: name, label: name }))
const RUSH_FEE = 25

/** Takes a wholesale order and prices it as it is typed. */
export function OrderForm({ minimumKilos = 5, submitLabel = "Place order", onSubmit }: OrderFormProps) {
  const [customer, setCustomer] = useState("")
  const [coffee, setCoffee] = useState("Hearth Espresso")
  const [weight, setWeight] = useState("12")
  const [rush, setRush] = useState(false)
  const [tried, setTried] = useState(false)

  const kilos = Math.max(0, Number(weight) || 0)
  const total = kilos * priceList[coffee] + (rush ? RUSH_FEE : 0)
  const customerError = customer.trim() ? undefined : "Say who the order is for."
  const weightError = kilos >= minimumKilos ? undefined : `Order at least ${minimumKilos} kg.`

  function submit(event: SubmitEvent) {
    event.preventDefault()
    setTried(true)
    if (!customerError && !weightError) onSubmit?.({ customer: customer.trim(), coffee, kilos, total })
  }

  return (
    <form noValidate onSubmit={submit} className="grid w-full gap-4">
      <Field label="Customer" error={tried ? customerError : undefined}>
        <Input
          placeholder="Paper Kite Café"
          value={customer}
          onChange={(event) => setCustomer(event.target.value)}
        />
      </Field>
      <div className="grid gap-4 sm:grid-cols-[3fr_2fr]">
        <Field label="Coffee">
          <Select options={coffees} value={coffee} onValueChange={setCoffee} />
        </Field>
        <Field label="Weight" hint={`${minimumKilos} kg or more`} error={tried ? weightError : undefined}>
          <Input
            inputMode="decimal"
            unit="kg"
            value={weight}
            onChange={(event) => setWeight(event.target.value)}
          />
        </Field>
      </div>
      <Checkbox
        label="Rush it onto tomorrow's van"
        checked={rush}
        onCheckedChange={(next) => setRush(next === true)}
      />
      <div className="mt-1 flex items-center justify-between border-line border-t pt-4">
        <output aria-label="Total" className="font-strong text-heading">
          <Price amount={total} />
        </output>
        <Button type="submit">{submitLabel}</Button>
      </div>
    </form>
  )
}
