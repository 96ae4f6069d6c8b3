"use client"

import { rates, useCurrency } from "@/lib/currency"

interface PriceProps {
  /** The amount in US dollars. */
  amount: number
  /** Leaves out the cents. */
  rounded?: boolean
}

/** An amount of money in the desk's currency. Needs a CurrencyProvider above it. */
export function Price({ amount, rounded = false }: PriceProps) {
  const { currency } = useCurrency()
  const format = new Intl.NumberFormat("en-US", {
    style: "currency",
    currency,
    maximumFractionDigits: rounded ? 0 : 2,
  })
  return <span className="tabular-nums">{format.format(amount * rates[currency])}</span>
}
