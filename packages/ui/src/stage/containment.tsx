"use client"

import { AppRouterContext } from "next/dist/shared/lib/app-router-context.shared-runtime"
import { type ReactNode, useContext, useMemo } from "react"
import { logEvent } from "./events.ts"

interface NavigateEvent extends Event {
  navigationType: string
  destination: { url: string; sameDocument: boolean }
}

/** Keeps a preview in its frame: links and forms are logged, not followed, and the page around it holds still. */
export function contain(): () => void {
  const controller = new AbortController()
  const options = { capture: true, signal: controller.signal }

  document.addEventListener("click", onClick, options)
  document.addEventListener("submit", onSubmit, options)
  document.addEventListener("change", onChange, options)
  if ("navigation" in window && window.navigation instanceof EventTarget) {
    window.navigation.addEventListener("navigate", (event) => onNavigate(event as NavigateEvent), options)
  }

  // A dialog that opens would take the keyboard from the controls, and scroll the docs to its frame.
  const { focus } = HTMLElement.prototype
  const { scrollIntoView } = Element.prototype
  const mayMove = () => window.parent === window || document.hasFocus()
  HTMLElement.prototype.focus = function (...args) {
    if (mayMove()) focus.apply(this, args)
  }
  Element.prototype.scrollIntoView = function (...args) {
    if (mayMove()) scrollIntoView.apply(this, args)
  }

  return () => {
    controller.abort()
    HTMLElement.prototype.focus = focus
    Element.prototype.scrollIntoView = scrollIntoView
  }
}

function onClick(event: MouseEvent) {
  const control =
    event.target instanceof Element ? event.target.closest('a[href], button, [role="button"]') : null
  if (control?.matches("a[href]")) {
    // Next's Link stands down for an event that is already cancelled.
    event.preventDefault()
    logEvent("link", [control.getAttribute("href")])
  } else if (control) {
    logEvent("click", [control.getAttribute("aria-label") ?? control.textContent?.trim()])
  }
}

/** React skips a form's action for a cancelled event, but still calls `onSubmit`, so validation shows. */
function onSubmit(event: SubmitEvent) {
  if (!(event.target instanceof HTMLFormElement) || event.target.method === "dialog") return
  event.preventDefault()
  logEvent("submit", [new FormData(event.target)])
}

function onChange({ target }: Event) {
  if (target instanceof HTMLInputElement) {
    logEvent("change", [["checkbox", "radio"].includes(target.type) ? target.checked : target.value])
  } else if (target instanceof HTMLTextAreaElement || target instanceof HTMLSelectElement) {
    logEvent("change", [target.value])
  }
}

/** For `location.href = …`. Reloads and moves to another preview are Next's or the docs' own. */
function onNavigate(event: NavigateEvent) {
  const { url, sameDocument } = event.destination
  const previews = location.href.slice(0, location.origin.length + location.pathname.lastIndexOf("/preview/"))
  if (
    sameDocument ||
    event.navigationType === "traverse" ||
    url.startsWith(previews) ||
    url === "about:blank"
  )
    return
  event.preventDefault()
  logEvent("navigate", [url])
}

/** Gives `useRouter()` a router that logs where it would have gone. */
export function LoggingRouter({ children }: { children: ReactNode }) {
  const real = useContext(AppRouterContext)
  const router = useMemo(() => {
    const log = (name: string) => (href?: string) =>
      logEvent(`router.${name}`, href === undefined ? [] : [href])
    const moves = { push: log("push"), replace: log("replace"), back: log("back"), forward: log("forward") }
    return real && { ...real, ...moves, prefetch() {} }
  }, [real])
  return <AppRouterContext.Provider value={router}>{children}</AppRouterContext.Provider>
}
