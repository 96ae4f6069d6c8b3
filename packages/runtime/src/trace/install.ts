// The entry of the script that Inspect and the browser driver run. It needs no other code of Vitrine's in the page.
import type { TracerGlobals, TracerScript } from "@vitrine/manifest"
import { forceMode } from "../theme/mode.ts"
import * as owners from "./owners.ts"
import * as tracer from "./tracer.ts"

type Script = TracerScript<Element, Document>

export const createTracer: Script["createTracer"] = tracer.createTracer
export const ownersOf: Script["ownersOf"] = owners.ownersOf

export const install: Script["install"] = (tokens, components = []) => {
  let restoreMode: (() => void) | undefined
  Object.assign(globalThis, {
    vitrineForceMode(switches, mode) {
      restoreMode?.()
      restoreMode = mode === undefined ? undefined : forceMode(switches, mode)
    },
    vitrineTracer: (mode) => createTracer(document, tokens, mode),
    vitrineOwners: (element) => ownersOf(element, components),
  } satisfies TracerGlobals<Element>)
}
