"use client"

import { createContext, type ReactNode, use, useEffect, useState } from "react"
import { THEME_KEY } from "@/lib/theme-script"

export interface Theme {
  dark: boolean
  ocean: boolean
}

const light: Theme = { dark: false, ocean: false }

const ThemeContext = createContext({ theme: light, setTheme: (_next: Theme) => {} })

function storedName({ dark, ocean }: Theme) {
  if (ocean) return dark ? "ocean-dark" : "ocean"
  return dark ? "dark" : "light"
}

/** Applies and remembers the visitor's choice of brand and of light or dark. */
export function ThemeProvider({ children }: { children: ReactNode }) {
  const [theme, setCurrent] = useState(light)

  // The script in the head has applied the stored theme by now.
  useEffect(() => {
    const root = document.documentElement
    setCurrent({ dark: root.classList.contains("dark"), ocean: root.dataset.theme === "ocean" })
  }, [])

  function setTheme(next: Theme) {
    const root = document.documentElement
    root.classList.toggle("dark", next.dark)
    if (next.ocean) root.dataset.theme = "ocean"
    else delete root.dataset.theme
    setCurrent(next)
    localStorage.setItem(THEME_KEY, storedName(next))
  }

  return <ThemeContext value={{ theme, setTheme }}>{children}</ThemeContext>
}

export function useTheme() {
  return use(ThemeContext)
}
