import type { Component, Example } from "@vitrine/manifest"
import { wordsOf } from "../components/names.ts"
import { propOf } from "./samples/props.ts"

/** How to make a component show what it hides at rest. */
export interface Opening {
  /** The prop to turn on, in place of any of `OPEN_PROPS`. */
  prop?: string
  opens?: Example["opens"]
}

export const OPEN_PROPS = ["defaultOpen", "open", "isOpen", "opened", "show", "visible", "isVisible"]

const OVERLAY = /^(Dialog|Modal|Sheet|Drawer|Popover|Menu|Dropdown|Tooltip|Flyout|Lightbox)$/

export function openingOf(component: Component): Opening {
  const { name, parts } = component
  const hasPart = (ending: RegExp) => parts.some((part) => ending.test(part.name))
  // A select is known by its closed look, and would take the pointer from the whole frame.
  if (hasPart(/(Value|Input)$/) && hasPart(/(Item|Option)$/)) return {}

  const prop = OPEN_PROPS.find((each) => propOf(component, each) && propOf(component, each)?.default !== true)
  const words = wordsOf(name.replace(/\.?Root$/, ""))
  const isOverlay = OVERLAY.test(words.at(-1) ?? "")
  if (words.includes("Context") && isOverlay) return { opens: "contextmenu" }
  if (prop && !hasPart(/Provider$/)) return { prop }
  if (prop && hasPart(/Trigger$/)) return { prop }
  if (!isOverlay || hasPart(/List$/)) return {}
  return { opens: words.includes("Tooltip") ? "hover" : "click" }
}
