import type { LoadTokens } from "@vitrine/tokens/overrides"
import type { ReactNode } from "react"
import { Guard } from "../guard/guard.tsx"
import type { GuardOptions } from "../guard/state.ts"
import { TokenSource } from "../overrides/use-overrides.tsx"
import { ActiveScreenSlot } from "./active-screen.tsx"
import { EarlyGuard } from "./early-guard.tsx"
import { PerRequest } from "./per-request.tsx"

interface PreviewLayoutProps {
  guard: GuardOptions
  loadTokens?: LoadTokens
  /** In the standalone host, adds the app's providers. They come after the guard. */
  around?(page: ReactNode): ReactNode
  children: ReactNode
}

export function PreviewLayout({ guard, loadTokens, around = (page) => page, children }: PreviewLayoutProps) {
  return (
    <>
      <Guard options={guard} />
      {guard.hasAnswers && <EarlyGuard options={guard} />}
      <PerRequest />
      {around(
        <TokenSource loadTokens={loadTokens}>
          <ActiveScreenSlot />
          {children}
        </TokenSource>,
      )}
    </>
  )
}
