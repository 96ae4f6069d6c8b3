import { type Docs, SHELL_DATA_ID, SHELL_DATA_VERSION, type ShellData } from "@vitrine/manifest"
import { useEffect, useState } from "react"

export type BuiltDocs = Docs & { builtAt: string }

/** Undefined if the page is not the shell's, or its data is of another release. */
export async function docsOf(page: Document): Promise<BuiltDocs | undefined> {
  const element = page.getElementById(SHELL_DATA_ID)
  const url = element?.dataset.url
  const data: ShellData | null = url
    ? await (await fetch(url)).json()
    : JSON.parse(element?.textContent ?? "null")
  return data?.version === SHELL_DATA_VERSION
    ? { ...data.docs, builtAt: element?.dataset.builtAt ?? "" }
    : undefined
}

/** The docs as the last sync left them. */
export function useLiveDocs(first: BuiltDocs): BuiltDocs {
  const [docs, setDocs] = useState(first)
  useEffect(() => {
    if (process.env.VITRINE_STATIC === "1") return
    let shown = first.builtAt
    let request: AbortController | undefined
    let events: EventSource | undefined

    async function refetch(signal: AbortSignal) {
      const response = await fetch(location.pathname, { signal })
      const next = await docsOf(new DOMParser().parseFromString(await response.text(), "text/html"))
      if (!next) return location.reload()
      shown = next.builtAt
      setDocs(next)
    }

    // A browser opens only six connections to a server, so a hidden tab closes its connection.
    function connect() {
      events?.close()
      if (document.hidden) return
      events = new EventSource(new URL("changes.txt", import.meta.url))
      events.onmessage = ({ data: builtAt }) => {
        if (!builtAt || builtAt === shown) return
        request?.abort()
        request = new AbortController()
        // If the server is restarting, the events start again with it.
        refetch(request.signal).catch(() => {})
      }
    }

    connect()
    document.addEventListener("visibilitychange", connect)
    return () => {
      document.removeEventListener("visibilitychange", connect)
      events?.close()
    }
  }, [first])
  return docs
}
