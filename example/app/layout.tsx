import type { Metadata } from "next"
import type { ReactNode } from "react"
import { SiteHeader } from "@/components/site-header"
import { themeScript } from "@/lib/theme-script"
import { Providers } from "./providers"
import "./globals.css"

export const metadata: Metadata = {
  title: { default: "Emberline", template: "%s · Emberline" },
  description: "The wholesale order desk of a small coffee roaster.",
}

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <script>{themeScript}</script>
      </head>
      <body>
        <Providers>
          <SiteHeader />
          <main className="mx-auto flex max-w-page flex-col gap-gutter px-inset py-section">{children}</main>
          <footer className="px-inset pb-section text-center text-caption text-muted-foreground">
            Emberline and its customers are fictional.
          </footer>
        </Providers>
      </body>
    </html>
  )
}
