// Not in index.ts: that is imported in the browser, and this brings culori and a YAML writer with it.
import { toDtcg } from "./dtcg/export.ts"
import { llmsText } from "./markdown.ts"
import type { Manifest } from "./model.ts"
import { openUiText } from "./openui.ts"

export interface Format {
  /** Its media type. */
  type: string
  /** `omitted` says what the format cannot express. */
  print(manifest: Manifest, mode?: string): { text: string; omitted?: { name: string; reason: string }[] }
}

const json = (value: unknown) => `${JSON.stringify(value, null, 2)}\n`

export const FORMATS: Record<FormatName, Format> = {
  manifest: { type: "application/json", print: (manifest) => ({ text: json(manifest) }) },
  dtcg: {
    type: "application/json",
    print(manifest, mode = "default") {
      const { document, omitted } = toDtcg(manifest, mode)
      return { text: json(document), omitted }
    },
  },
  openui: { type: "application/yaml", print: (manifest) => ({ text: openUiText(manifest) }) },
  llms: { type: "text/markdown", print: (manifest) => ({ text: llmsText(manifest) }) },
}

export type FormatName = "manifest" | "dtcg" | "openui" | "llms"
