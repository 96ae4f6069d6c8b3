import { ATTRIBUTE, selectorOf } from "@vitrine/manifest"
import { isReactNode, isRenderedBy } from "../adapters/react.ts"
import { CHROME_PROPERTY } from "../dom/chrome.ts"
import { findPainted } from "../dom/paint.ts"

const ROOT = selectorOf("root")
const TOAST = '[aria-live], [role="status"], [role="alert"], [role="region"], [role$="dialog"]'

const tours = new WeakMap<Element, ReturnType<typeof hideAround>>()

/**
 * Hides what the app's layout renders around the stage, but not portals, their containers or toasts. In a
 * tour it stays hidden between stages, since styling it again would take longer than most previews.
 */
export function hideLayoutChrome(stage: HTMLElement): () => void {
  const tour = stage.closest<HTMLElement>(selectorOf("stop"))
  if (!tour) return hideAround(stage).undo
  stage.setAttribute(ATTRIBUTE.portals, "")
  tour.setAttribute(ATTRIBUTE.root, "")
  const hiding = tours.get(tour)
  if (hiding) hiding.update(true)
  else tours.set(tour, hideAround(tour))
  return () => {}
}

/**
 * The app's elements are selected by position, because React would report an attribute on one that has not
 * hydrated yet as a mismatch.
 */
function hideAround(stage: HTMLElement) {
  const ancestors: Element[] = []
  for (let at = stage.parentElement; at && at !== document.documentElement; at = at.parentElement)
    ancestors.push(at)
  // Unlike a <style>, a constructed sheet needs no nonce.
  const sheet = new CSSStyleSheet()
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
  let applied = ""
  const kinds = new WeakMap<Element, "own" | "idle" | "chrome">()

  const update = (first: boolean) => {
    const beside = ancestors
      .flatMap((parent) => [...parent.children])
      .filter((child) => !child.contains(stage))
    for (const element of beside) {
      // An element that a library appends to the body without React, such as a date picker, may be the
      // preview's.
      const unknown = !first && element.parentElement === document.body && !isReactNode(element)
      if (!kinds.has(element) && !unknown)
        kinds.set(element, isRenderedBy(element, stage) ? "own" : isIdle(element) ? "idle" : "chrome")
      if (kinds.get(element) === "idle" && showsUnrelatedContent(element, stage)) kinds.set(element, "chrome")
    }
    const hidden = beside
      .filter(
        (element) =>
          kinds.get(element) === "chrome" || (kinds.get(element) === "idle" && isRepeatedIn(stage, element)),
      )
      .map(positionOf)
    const rule = `:is(${hidden.join()}):not(${ROOT}, :has(${ROOT})) { display: none !important; ${CHROME_PROPERTY}: 1 }`
    if (applied === rule) return
    sheet.replaceSync(rule)
    applied = rule
    // A new element in the position of a hidden one looked idle while the old rule hid it, so this runs
    // again.
    update(first)
  }

  stage.setAttribute(ATTRIBUTE.portals, "")
  update(true)
  const observer = new MutationObserver(() => update(false))
  observer.observe(document.body, { childList: true, subtree: true })
  const undo = () => {
    observer.disconnect()
    document.adoptedStyleSheets = document.adoptedStyleSheets.filter((each) => each !== sheet)
    stage.removeAttribute(ATTRIBUTE.portals)
  }
  return { update, undo }
}

/**
 * Whether an element paints nothing and takes no space, like an empty portal container or a toaster with no
 * toasts.
 */
function isIdle(element: Element): boolean {
  const floats = ["fixed", "absolute"].includes(getComputedStyle(element).position)
  return (floats || element.getBoundingClientRect().height === 0) && !findPainted(element)
}

/**
 * Whether an element now shows something that is neither the preview's nor a toast, such as a cookie notice
 * or devtools.
 */
function showsUnrelatedContent(element: Element, stage: HTMLElement): boolean {
  if (!isReactNode(element) || element.matches(TOAST) || element.querySelector(TOAST)) return false
  const isOwn = (node: Element) => isRenderedBy(node, stage)
  return findPainted(element) !== undefined && ![...element.querySelectorAll("*")].some(isOwn)
}

/** Whether the example has its own copy of the layout's toaster. Both would show each toast. */
function isRepeatedIn(stage: HTMLElement, { ariaLabel, localName }: Element): boolean {
  return (
    Boolean(ariaLabel) &&
    [...stage.querySelectorAll(TOAST)].some(
      (own) => own.ariaLabel === ariaLabel && own.localName === localName,
    )
  )
}

function positionOf(element: Element): string {
  const parent = element.parentElement
  if (!parent || element === document.body) return "body"
  return `${positionOf(parent)} > :nth-child(${[...parent.children].indexOf(element) + 1})`
}
