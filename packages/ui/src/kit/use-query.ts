import { useSearchParams } from "next/navigation"
import { useLayoutEffect, useMemo, useState } from "react"

/** Sets each parameter, or removes it. A choice should `push`, so that Back undoes it; typing should `replace`. */
export type SetQuery = (changes: Record<string, string | undefined>, history?: "push" | "replace") => void

/** The URL's query as state. Changing it asks nothing of the server. */
export function useQuery(): [URLSearchParams, SetQuery] {
  const routed = useSearchParams()
  // The router follows the history in a transition, which is too late for a text field's caret.
  const [search, setSearch] = useState(routed.toString())
  useLayoutEffect(() => setSearch(location.search.slice(1)), [routed])

  const setQuery: SetQuery = (changes, history = "push") => {
    const url = new URL(location.href)
    for (const [name, value] of Object.entries(changes)) {
      if (value === undefined) url.searchParams.delete(name)
      else url.searchParams.set(name, value)
    }
    if (url.href === location.href) return
    setSearch(url.search.slice(1))
    window.history[history === "push" ? "pushState" : "replaceState"](null, "", url)
  }
  return [useMemo(() => new URLSearchParams(search), [search]), setQuery]
}
