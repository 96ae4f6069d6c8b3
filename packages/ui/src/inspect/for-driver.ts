// The entry of the script with which the browser driver inspects a page. No docs page loads it.
import type { InspectorScript, TracerGlobals } from "@vitrine/manifest"
import { NEXT_ELEMENTS } from "@vitrine/runtime/adapters/next-dom"
import { jsxFramesOf } from "@vitrine/runtime/adapters/react-stacks"
import { survey as surveyPage } from "@vitrine/runtime/flaws/survey"
import { boxOf, rounded } from "./box.ts"
import { rowGroupsOf } from "./rows.ts"
import { classOf, tokenNotes, valueText } from "./wording.ts"

declare const vitrineTracer: TracerGlobals<Element>["vitrineTracer"]

type Script = InspectorScript<Element>

const MAX_TEXT_LENGTH = 80

export const survey: Script["survey"] = () => {
  // Next's overlay would be in the tree and in the picture.
  addRules([`${NEXT_ELEMENTS} { display: none !important }`])
  return surveyPage()
}

export const describe: Script["describe"] = (element, mode) => {
  const { left, top, width, height } = boxOf(element)
  const px = (length: number) => Number(rounded(length))
  return {
    tag: element.localName,
    text: (element.textContent ?? "").replace(/\s+/g, " ").trim().slice(0, MAX_TEXT_LENGTH),
    classes: [...element.classList],
    box: { x: px(left + scrollX), y: px(top + scrollY), width: px(width), height: px(height) },
    styles: rowGroupsOf(element, vitrineTracer(mode)).flatMap(({ title, rows }) =>
      rows.map(({ label, trace }) => ({
        label: title.startsWith("::") ? `${title} ${label}` : label,
        value: valueText(trace),
        className: classOf(trace),
        notes: tokenNotes(trace),
        isOutside: trace.outside !== undefined,
      })),
    ),
    frames: jsxFramesOf(element),
  }
}

export const addRules: Script["addRules"] = (rules) => {
  const sheet = new CSSStyleSheet()
  sheet.replaceSync(rules.join("\n"))
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet]
}
