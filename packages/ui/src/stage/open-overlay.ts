import type { Example } from "@vitrine/manifest"
import { unlogged } from "./events.ts"
import { isDrawnBy } from "./react-tree.ts"

const TRIGGERS = [
  '[aria-haspopup], [aria-expanded="false"]',
  '[data-state="closed"]',
  'button, [role="button"]',
  "*",
]

/** Libraries differ in which of a gesture's events they act on, so all are sent, in the browser's order. */
const GESTURES = {
  click: ["pointerdown", "mousedown", "pointerup", "mouseup", "click"],
  hover: ["pointerover", "pointerenter", "mouseover", "mouseenter", "pointermove", "mousemove"],
  contextmenu: ["contextmenu"],
}

/** Does to the example's trigger what a viewer would do to open its overlay. */
export function openOverlay(
  container: HTMLElement,
  component: unknown,
  how: NonNullable<Example["opens"]>,
): void {
  const candidates = TRIGGERS.flatMap((selector) => [...container.querySelectorAll(selector)])
  // A dialog that its parent opens has its trigger outside itself.
  const trigger = candidates.find((element) => isDrawnBy(element, container, component)) ?? candidates[0]
  if (!trigger) return
  const { left, top, width, height } = trigger.getBoundingClientRect()
  const init = {
    cancelable: true,
    view: window,
    detail: 1,
    width: 2,
    height: 2,
    pointerType: "mouse",
    isPrimary: true,
    button: how === "contextmenu" ? 2 : 0,
    clientX: left + width / 2,
    clientY: top + height / 2,
  }
  unlogged(() => {
    for (const type of GESTURES[how]) {
      trigger.dispatchEvent(new PointerEvent(type, { ...init, bubbles: !type.endsWith("enter") }))
    }
  })
}
