import { printDiffOrStringify } from "@vitest/utils/diff"
import { portalHintFor } from "./portal-hint.ts"

const MAX_TEXT = 40
const MAX_MESSAGE_LINES = 40
// biome-ignore lint/suspicious/noControlCharactersInRegex: a terminal's colour code starts with one
const COLOR_CODE = /\u001b\[[\d;]*m/g

const short = (text: string) => (text.length > MAX_TEXT ? `${text.slice(0, MAX_TEXT)}…` : text)

const plain = (text: string) => text.replace(COLOR_CODE, "")

/** A call as a step's title. */
export const describeCall = (name: string, args: unknown[]) =>
  `${name}(${args.map((arg) => describe(arg)).join(", ")})`

function describe(value: unknown, depth = 2): string {
  if (typeof value === "string") return JSON.stringify(short(value))
  if (typeof value === "function") return "getMockName" in value ? Object(value).getMockName() : "…"
  if (typeof value !== "object" || value === null || value instanceof RegExp) return String(value)
  if (value instanceof Element) {
    const labelled = value as Partial<HTMLInputElement>
    const name =
      value.ariaLabel ?? labelled.labels?.[0]?.textContent ?? labelled.placeholder ?? value.textContent
    const text = short(name?.replace(/\s+/g, " ").trim() ?? "")
    return text ? `<${value.localName} ${JSON.stringify(text)}>` : `<${value.localName}>`
  }
  const list = (items: string[]) => (items.length > 3 ? [...items.slice(0, 3), "…"] : items).join(", ")
  if (depth === 0) return Array.isArray(value) ? "[…]" : "{…}"
  if (Array.isArray(value)) return `[${list(value.slice(0, 4).map((item) => describe(item, depth - 1)))}]`
  const entries = Object.entries(value).slice(0, 4)
  return `{ ${list(entries.map(([key, item]) => `${key}: ${describe(item, depth - 1)}`))} }`
}

/** How each call of a spy differs from these arguments. An asymmetric matcher that matches is no difference. */
export const describeCalls = (calls: unknown[][], expected: unknown[]) =>
  calls.map((call, index) =>
    plain(`Call ${index + 1} of ${calls.length}:\n${printDiffOrStringify(call, expected)}`),
  )

/** An error's message without colours, and with the difference if it compared two objects. */
export function describeError(error: unknown): string {
  const { message = String(error), expected, actual } = Object(error)
  const hasObjects = [expected, actual].every((each) => typeof each === "object" && each !== null)
  const text = [message, hasObjects && printDiffOrStringify(actual, expected)].filter(Boolean).join("\n\n")
  const lines = plain(text).trim().split("\n")
  const hint = portalHintFor(error)
  if (hint) lines.splice(1, 0, hint)
  return (lines.length > MAX_MESSAGE_LINES ? [...lines.slice(0, MAX_MESSAGE_LINES), "…"] : lines).join("\n")
}
