"use client"

import { MoonIcon, WaveIcon } from "@/components/icons"
import { Button } from "@/components/ui/button"
import { Tooltip } from "@/components/ui/tooltip"
import { useTheme } from "@/lib/theme"

/** Toggles the ocean brand and dark mode. */
export function ThemeSwitch() {
  const { theme, setTheme } = useTheme()
  return (
    <div className="flex gap-1">
      <Tooltip content="Ocean brand" side="bottom">
        <Button
          variant={theme.ocean ? "soft" : "ghost"}
          size="sm"
          className="px-2"
          aria-label="Ocean brand"
          aria-pressed={theme.ocean}
          onClick={() => setTheme({ ...theme, ocean: !theme.ocean })}
        >
          <WaveIcon />
        </Button>
      </Tooltip>
      <Tooltip content="Dark mode" side="bottom">
        <Button
          variant={theme.dark ? "soft" : "ghost"}
          size="sm"
          className="px-2"
          aria-label="Dark mode"
          aria-pressed={theme.dark}
          onClick={() => setTheme({ ...theme, dark: !theme.dark })}
        >
          <MoonIcon />
        </Button>
      </Tooltip>
    </div>
  )
}
