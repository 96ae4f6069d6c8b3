"use client"

import { createContext, type ReactNode, use, useMemo, useState } from "react"

/** What one US dollar buys on this season's price list. */
export const rates = { USD: 1, EUR: 0.92, GBP: 0.79 }

export type Currency = keyof typeof rates

export function isCurrency(code: string): code is Currency {
  return Object.hasOwn(rates, code)
}

const CurrencyContext = createContext<{ currency: Currency; setCurrency: (next: Currency) => void } | null>(
  null,
)

/** Holds the currency in which every price is shown. */
export function CurrencyProvider({ children }: { children: ReactNode }) {
  const [currency, setCurrency] = useState<Currency>("USD")
  const value = useMemo(() => ({ currency, setCurrency }), [currency])
  return <CurrencyContext value={value}>{children}</CurrencyContext>
}

export function useCurrency() {
  const context = use(CurrencyContext)
  if (!context) throw new Error("useCurrency needs a <CurrencyProvider> above it.")
  return context
}
