import type { Manifest } from "@vitrine/manifest"
import type { FormatName } from "@vitrine/manifest/formats"
import { modeTitle } from "../kit/names.ts"

export interface Download {
  /** Its place under `/export`. It has no dot, which many proxies take for a static file's. */
  id: string
  format: FormatName
  mode?: string
  file: string
  title: string
}

export function downloadsOf({ modes }: Manifest): Download[] {
  return [
    ...modes.map((mode): Download => {
      const name = mode.replace(/[^\w-]+/g, "-")
      const id = mode === "default" ? "dtcg" : `dtcg-${name}`
      return { id, format: "dtcg", mode, file: `${name}.tokens.json`, title: modeTitle(mode, modes) }
    }),
    { id: "llms", format: "llms", file: "llms.txt", title: "llms.txt" },
    { id: "openui", format: "openui", file: "openui.yaml", title: "openui.yaml" },
    { id: "manifest", format: "manifest", file: "manifest.json", title: "manifest.json" },
  ]
}
