// A frame runs on the page's own thread, so work that starts in one during a scroll makes it stutter.
const PAUSE_MS = 120

let scroll: { ended: Promise<void>; end(): void } | undefined
let timer: ReturnType<typeof setTimeout> | undefined

function onScroll() {
  if (!scroll) {
    let end = () => {}
    scroll = { ended: new Promise((resolve) => (end = resolve)), end }
  }
  clearTimeout(timer)
  timer = setTimeout(() => {
    scroll?.end()
    scroll = undefined
  }, PAUSE_MS)
}

/** Resolves when the page stops scrolling. Undefined if it is not scrolling. */
export function endOfScroll(): Promise<void> | undefined {
  // Adding a listener again has no effect.
  window.addEventListener("scroll", onScroll, { passive: true })
  return scroll?.ended
}
