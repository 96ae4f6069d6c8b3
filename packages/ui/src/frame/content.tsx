"use client"

import { type ReactNode, useContext, useEffect, useLayoutEffect, useRef, useState } from "react"
import { AppFonts } from "../common/app-fonts.ts"

export function Content({ children }: { children: ReactNode }) {
  const element = useRef<HTMLDivElement>(null)
  const [role, setRole] = useState<"main">()
  // A page has one main landmark, and the app's layout may already have put one around us.
  useEffect(() => {
    if (!element.current?.parentElement?.closest("main, [role=main]")) setRole("main")
  }, [])
  // The docs inherit nothing from the layout around them, but their specimens are in its font.
  const fonts = useContext(AppFonts)
  useLayoutEffect(() => {
    const around = fonts && element.current?.closest("#vitrine")?.parentElement
    if (around) element.current?.style.setProperty("--v-app-font", getComputedStyle(around).fontFamily)
  }, [fonts])
  return (
    <div ref={element} id="v-content" className="v-content" role={role} tabIndex={-1}>
      {children}
    </div>
  )
}
