// A play types into the focused element, but a frame must not take the focus from the docs' page, and several
// frames may play at once. So in a frame the focus is simulated: scripts see it move, and CSS does not.

const FOCUSABLE =
  'a[href], button, input:not([type="hidden"]), select, textarea, summary, iframe, [tabindex], [contenteditable]:not([contenteditable="false"])'

type Focusable = HTMLElement | SVGElement

/** Lasts until the viewer clicks or types in the frame. */
export function simulateFocus(): void {
  let active: Focusable | undefined
  let isSimulated = true
  const current = () => (active?.isConnected ? active : undefined)

  function move(to: Focusable | undefined) {
    const from = current()
    if (from === to) return
    const send = (target: Focusable | undefined, type: string, relatedTarget: Focusable | undefined) =>
      target?.dispatchEvent(new FocusEvent(type, { relatedTarget, bubbles: type.length > "focus".length }))
    active = undefined
    for (const type of ["blur", "focusout"]) send(from, type, to)
    // A handler has moved the focus elsewhere.
    if (active) return
    active = to
    for (const type of ["focus", "focusin"]) send(to, type, from)
  }

  for (const { prototype } of [HTMLElement, SVGElement]) {
    const { focus, blur } = prototype
    prototype.focus = function (this: Focusable, options) {
      if (!isSimulated) return focus.call(this, options)
      const isShown = this.getClientRects().length > 0 && getComputedStyle(this).visibility === "visible"
      if (isShown && this.matches(FOCUSABLE) && !this.matches(":disabled, [inert], [inert] *")) move(this)
    }
    prototype.blur = function (this: Focusable) {
      if (!isSimulated) blur.call(this)
      else if (current() === this) move(undefined)
    }
  }
  Object.defineProperty(document, "activeElement", {
    configurable: true,
    get: () => current() ?? document.body,
  })

  function stop({ isTrusted }: Event) {
    if (!isTrusted) return
    isSimulated = false
    Reflect.deleteProperty(document, "activeElement")
  }
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, stop, true)
}
