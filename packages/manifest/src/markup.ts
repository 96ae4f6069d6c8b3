import type { Control } from "./controls.ts"
import type { Json } from "./schema.ts"

/** Props whose text is likely to be run, loaded or rendered as HTML, whatever it says. */
const RISKY_NAME = /html|markup|script(?!ion)|srcdoc|^(code|css|svg|__proto__)$/i
const TAG_NAME = /^(as|is|tag|tagName|component|element)$|(As|Tag|Component|Element)$/
const ACTIVE_TAGS = new Set(["script", "iframe", "frame", "object", "embed", "style", "link", "meta", "base"])
const COLOR_FUNCTION = /^(rgba?|hsla?|hwb|(ok)?l(ab|ch)|var)\([\w\s.,%/-]*\)$/

const RISKY_TEXT = [
  // A tag, or an entity or escape that may become one.
  /<|&#|&\w+;|\\|%3c/i,
  // The end of a quoted attribute, or a handler in an unquoted one.
  /["'].*=|\bon\w+\s*=/is,
  // A call, a Markdown link, a template, or CSS that leaves its rule.
  /[\w\])]\(|["';].*\(|[`{}]/s,
  // Another host.
  /\/\s*\//,
]

/**
 * Whether a value could run script or reach another host if the component treated it as markup, a URL
 * or a tag. We cannot see what a component does with its props, so this errs towards yes.
 */
export function couldBeMarkup(control: Control, value: Json): boolean {
  const declared = control.kind === "options" && control.options.some((option) => option === value)
  // The author's own options are safe, unless the type lists every tag there is.
  if (declared) return TAG_NAME.test(control.name) && ACTIVE_TAGS.has(String(value))
  return isRisky(control.name, value)
}

function isRisky(name: string, value: Json): boolean {
  if (Array.isArray(value)) return value.some((item) => isRisky(name, item))
  if (typeof value === "object" && value !== null) {
    return Object.entries(value).some(([key, item]) => isRisky("", key) || isRisky(key, item))
  }
  if (typeof value !== "string" || value === "") return false
  if (RISKY_NAME.test(name)) return true
  if (COLOR_FUNCTION.test(value)) return false
  // Browsers skip spaces and control characters when they read a scheme.
  const bare = value.replace(/[\p{Cc}\s]/gu, "").toLowerCase()
  if (/(java|vb)script:|^(data|blob|https?|file):/.test(bare)) return true
  if (name !== "children" && name !== "" && ACTIVE_TAGS.has(bare) && bare !== "link") return true
  return (TAG_NAME.test(name) && ACTIVE_TAGS.has(bare)) || RISKY_TEXT.some((pattern) => pattern.test(value))
}
