import { selectorOf } from "@vitrine/manifest"
import { computeAccessibleName, getRole, isInaccessible } from "dom-accessibility-api"

const CONTROLS =
  'a[href], button, input, select, textarea, summary, [role]:not([role="presentation"], [role="none"]), [tabindex]:not([tabindex="-1"])'
/** A click inside one of these is on its content, and not on the container. */
const CONTAINERS =
  /dialog|group|list(box)?$|menu(bar)?$|panel|region|grid$|table|toolbar|tree$|navigation|form/

const normalized = (text: string | null | undefined) => text?.replace(/\s+/g, " ").trim() ?? ""
const ownText = (element: Element) =>
  normalized(
    [...element.childNodes]
      .map((node) => (node.nodeType === Node.TEXT_NODE ? node.textContent : ""))
      .join(""),
  )
const labelOf = (element: Element) =>
  normalized(
    (element as Partial<HTMLInputElement>).labels?.[0]?.textContent ?? element.getAttribute("aria-label"),
  )
const roleOf = (element: Element) => (element.matches('input[type="password"]') ? null : getRole(element))

/** Testing Library's queries, in the order that it recommends. Each reads its arguments from an element. */
const QUERIES: { by: string; read(element: Element): [string, string?] | undefined }[] = [
  {
    by: "Role",
    read(element) {
      const role = roleOf(element)
      const name = role && computeAccessibleName(element)
      return role && name && !isInaccessible(element) ? [role, name] : undefined
    },
  },
  { by: "LabelText", read: (element) => textArguments(labelOf(element)) },
  { by: "PlaceholderText", read: (element) => textArguments(element.getAttribute("placeholder")) },
  { by: "Text", read: (element) => textArguments(ownText(element)) },
  { by: "TestId", read: (element) => textArguments(element.getAttribute("data-testid")) },
  { by: "Role", read: (element) => (isInaccessible(element) ? undefined : textArguments(roleOf(element))) },
]

const textArguments = (text: string | null): [string] | undefined => (text ? [text] : undefined)

/** The control that an event on this element is meant for. */
export function controlAt(target: Element): Element {
  const control = target.closest(CONTROLS)
  if (control && !CONTAINERS.test(getRole(control) ?? "")) return control
  const labelled = target.closest("label")?.control
  return labelled && !isInaccessible(labelled) ? labelled : target
}

/** The code that finds an element. Undefined if it has no role, label, text or test id. */
export function queryFor(element: Element): string | undefined {
  const canvas = element.closest(selectorOf("attempt"))
  const others = [...(canvas ?? element.ownerDocument.body).querySelectorAll("*")]
  for (const { by, read } of QUERIES) {
    const own = read(element)
    if (!own) continue
    // A name takes long to compute, so the roles are compared first.
    const candidates = by === "Role" ? others.filter((other) => roleOf(other) === own[0]) : others
    const same = candidates.filter((other) => String(read(other)) === String(own))
    const [first, name] = own.map((text) => JSON.stringify(text))
    const call = `By${by}(${first}${name ? `, { name: ${name} }` : ""})`
    const scope = canvas ? "canvas" : "screen"
    return same.length > 1
      ? `(await ${scope}.findAll${call})[${same.indexOf(element)}]`
      : `await ${scope}.find${call}`
  }
  return undefined
}
