import { selectorOf } from "@vitrine/manifest"
import { controlAt, queryFor } from "./query-for.ts"

const FIELD =
  'textarea, input:not([type="checkbox"], [type="radio"], [type="button"], [type="submit"], [type="reset"], [type="file"], [type="range"], [type="color"], [type="image"])'
const MODIFIERS = ["Control", "Meta", "Alt", "Shift"] as const
/** In a field, any other key only edits its text. */
const KEYS_OF_FIELD = ["Enter", "Escape", "Tab", "ArrowUp", "ArrowDown"]
const PASSWORD = "a password"
const NO_QUERY = "// A click on an element with no role, label or text. Give it a name to record it."

const call = (method: string, ...args: string[]) => `await userEvent.${method}(${args.join(", ")})`
/** In user-event's text, a bracket starts the name of a key unless it is doubled. */
const typed = (text: string) => text.replace(/[{[]/g, "$&$&")

/** Turns what a person does in a preview into the statements of a `play` function. Returns a function that stops. */
export function recordSteps(page: Document, onChange: (statements: string[]) => void): () => void {
  /** Each step is one or two statements. */
  const steps: string[][] = []
  /** The field that the last step has clicked or edited, as it was before that. */
  let editing: { field: Element; query: string; value: string } | undefined

  function add(...statements: string[]) {
    editing = undefined
    steps.push(statements)
  }

  function startEditing(field: Element) {
    const query = queryFor(field)
    add(query ? call("click", query) : NO_QUERY)
    if (query) editing = { field, query, value: (field as HTMLInputElement).value }
  }

  const handlers = {
    // A menu opens on this event, and the click then lands on whatever covers its trigger.
    pointerdown({ button }: PointerEvent, target: Element) {
      const control = controlAt(target)
      if (control.matches(FIELD) && button === 0) return editing?.field === control || startEditing(control)
      if (control.closest("select") || button === 1) return
      const isBackdrop =
        target.matches("html, body") ||
        target.querySelector(selectorOf("size")) ||
        target.matches(selectorOf("size"))
      const query = isBackdrop ? undefined : queryFor(control)
      if (!query) return isBackdrop || add(NO_QUERY)
      add(button === 2 ? call("pointer", `{ keys: "[MouseRight]", target: ${query} }`) : call("click", query))
    },
    beforeinput(_: Event, target: Element) {
      if (target.matches(FIELD) && editing?.field !== target) startEditing(target)
    },
    input(_: Event, target: Element) {
      if (target.matches("select")) {
        const values = [...(target as HTMLSelectElement).selectedOptions].map(({ value }) => value)
        const query = queryFor(target)
        return (
          query && add(call("selectOptions", query, JSON.stringify(values.length === 1 ? values[0] : values)))
        )
      }
      if (editing?.field !== target) return
      const { query, value: before } = editing
      const { value, type } = target as HTMLInputElement
      const isAppended = value.startsWith(before)
      const text = type === "password" ? PASSWORD : value.slice(isAppended ? before.length : 0)
      steps[steps.length - 1] = [
        ...(isAppended ? [] : [call("clear", query)]),
        ...(text ? [call("type", query, JSON.stringify(typed(text)))] : []),
      ]
    },
    keydown(event: KeyboardEvent, target: Element) {
      const { key, shiftKey } = event
      if (MODIFIERS.some((name) => name === key) || target.matches("select")) return
      const isEdit = !KEYS_OF_FIELD.includes(key) || (key === "Enter" && target.matches("textarea"))
      if (target.matches(FIELD) && isEdit) return
      if (key === "Tab") return add(call("tab", ...(shiftKey ? ["{ shift: true }"] : [])))
      const held = MODIFIERS.filter(
        (name) => event.getModifierState(name) && (name !== "Shift" || key.length > 1),
      )
      const keys = [
        ...held.map((name) => `{${name}>}`),
        key.length > 1 ? `{${key}}` : typed(key),
        ...held.map((name) => `{/${name}}`),
      ]
      add(call("keyboard", JSON.stringify(keys.join(""))))
    },
  }

  const stopped = new AbortController()
  for (const [type, handle] of Object.entries(handlers)) {
    const listener = (event: Event) => {
      if (!event.isTrusted) return
      handle(event as PointerEvent & KeyboardEvent, event.target as Element)
      onChange(steps.flat())
    }
    page.addEventListener(type, listener, { capture: true, signal: stopped.signal })
  }
  return () => stopped.abort()
}
