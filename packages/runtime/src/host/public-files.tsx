"use client"

let isPatched = false

/**
 * A static site has `public` under its base path, which an app's plain `<img src="/logo.svg">` does not know.
 * It patches as it renders, since the previews after it set their sources before any effect runs.
 */
export function PublicFiles({ basePath }: { basePath: string }) {
  if (typeof window === "undefined" || isPatched) return null
  isPatched = true
  const moved = (url: string) =>
    /^\/(?!\/)/.test(url) && !url.startsWith(`${basePath}/`) ? basePath + url : url
  const sources = [
    [HTMLImageElement, "src", "srcset"],
    [HTMLSourceElement, "src", "srcset"],
    [HTMLMediaElement, "src", "poster"],
    [SVGImageElement, "href"],
    [SVGUseElement, "href"],
  ] as const
  for (const [{ prototype }, ...names] of sources) patch(prototype, names, moved)
  return null
}

function patch(prototype: Element, names: string[], moved: (url: string) => string): void {
  function rewritten(name: string, value: unknown): string {
    const [attribute, text] = [name.toLowerCase(), String(value)]
    if (!names.includes(attribute)) return text
    // A URL in the list may have commas of its own, as a data URL does, but no space.
    return attribute === "srcset" ? text.replace(/(?<=^\s*|,\s+|\s[\d.]+[wx],)\/\S+/g, moved) : moved(text)
  }
  prototype.setAttribute = function (name, value) {
    Element.prototype.setAttribute.call(this, name, rewritten(name, value))
  }
  for (const name of names) {
    const own = Object.getOwnPropertyDescriptor(prototype, name)
    if (!own?.set) continue
    Object.defineProperty(prototype, name, {
      ...own,
      set(value) {
        own.set?.call(this, rewritten(name, value))
      },
    })
  }
}
