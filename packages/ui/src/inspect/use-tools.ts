import type { Owner, TracedToken, Tracer, TracerScript } from "@vitrine/manifest"
import { useEffect, useState } from "react"
import { browserUrl, useDocsBase } from "../common/docs-link.tsx"
import { loadScript } from "../common/load-script.ts"
import type { System } from "./system.ts"

/** The global that the tracer's script declares. */
declare const vitrineTrace: TracerScript<Element, Document>

export interface Tools {
  tokenOf(name: string): TracedToken | undefined
  tracerOf(page: Document, mode: string): Tracer<Element>
  ownersOf(element: Element): Owner[]
  /** The same tools, for a preview whose tokens have other values. */
  withTokens(change: (tokens: TracedToken[]) => TracedToken[]): Tools
}

/** The tracer, with the app's tokens and components. Undefined while they load. */
export function useTools(): Tools | Error | undefined {
  const base = useDocsBase()
  const [tools, setTools] = useState<Tools | Error>()
  useEffect(() => void loadTools(base).then(setTools, setTools), [base])
  return tools
}

let loading: Promise<unknown> | undefined

export async function loadTracer(): Promise<TracerScript<Element, Document>> {
  if (typeof vitrineTrace === "undefined") {
    loading ??= loadScript(document, new URL("../trace/script.js", import.meta.url), "The tracer's script")
    await loading.finally(() => (loading = undefined))
  }
  return vitrineTrace
}

async function loadTools(base: string): Promise<Tools> {
  const [response] = await Promise.all([fetch(browserUrl(base, "/export/inspect")), loadTracer()])
  if (!response.ok) throw new Error(`The server answered ${response.status} for the tokens`)
  return toolsOf(await response.json())
}

function toolsOf({ tokens, components }: System): Tools {
  const byName = new Map(tokens.map((token) => [token.name, token]))
  return {
    tokenOf: (name) => byName.get(name),
    tracerOf: (page, mode) => vitrineTrace.createTracer(page, tokens, mode),
    ownersOf: (element) => vitrineTrace.ownersOf(element, components),
    withTokens: (change) => toolsOf({ tokens: change(tokens), components }),
  }
}
