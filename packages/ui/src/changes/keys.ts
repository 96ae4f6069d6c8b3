import { useEffect } from "react"

export const KEYS = [
  ["J K", "next and previous"],
  ["1 2 3", "layout"],
  ["← →", "slide"],
  ["V", "view"],
  ["M", "mode"],
  ["I", "inspect"],
  ["A", "looks right"],
  ["N", "needs work"],
]

/** Vercel's toolbar has its comment box in a shadow root, so the target of those keys is its own element. */
const TAKES_KEYS = 'textarea, select, dialog, input:not([type="radio"], [type="range"]), vercel-live-feedback'

/** The key that was pressed, or "" if it is part of some text or of one of the browser's shortcuts. */
export function shortcutOf({ key, target, metaKey, ctrlKey, altKey }: KeyboardEvent): string {
  if (metaKey || ctrlKey || altKey || (target instanceof Element && target.closest(TAKES_KEYS))) return ""
  return key.length === 1 ? key.toLowerCase() : key
}

/** The keys that work anywhere on the page. An entry handles the others, while it has the focus. */
export function usePageKeys(onNumber: (number: number) => void): void {
  useEffect(() => {
    function onKeyDown(event: KeyboardEvent) {
      const key = shortcutOf(event)
      if (/^[1-3]$/.test(key)) onNumber(Number(key))
      if (key === "j" || key === "k") moveFocus(key === "j" ? 1 : -1)
    }
    document.addEventListener("keydown", onKeyDown)
    return () => document.removeEventListener("keydown", onKeyDown)
  }, [onNumber])
}

/** Without a focused entry, it starts at the first one on screen. */
function moveFocus(step: number) {
  const entries = [...document.querySelectorAll<HTMLElement>(".v-entry")]
  const at = entries.findIndex((entry) => entry.contains(document.activeElement))
  const next = at >= 0 ? entries[at + step] : entries.find((entry) => entry.getBoundingClientRect().top >= 0)
  next?.focus({ preventScroll: true })
  next?.scrollIntoView()
}
