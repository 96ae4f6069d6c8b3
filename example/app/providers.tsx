"use client"

import { Tooltip } from "radix-ui"
import type { ReactNode } from "react"
import { CurrencyProvider } from "@/lib/currency"
import { ThemeProvider } from "@/lib/theme"

/** The context that every page relies on: theme, currency and tooltip timing. */
export function Providers({ children }: { children: ReactNode }) {
  return (
    <ThemeProvider>
      <CurrencyProvider>
        <Tooltip.Provider delayDuration={250}>{children}</Tooltip.Provider>
      </CurrencyProvider>
    </ThemeProvider>
  )
}
