"use client"

let isPatched = false

/**
 * A static site has `public` under its base path, which an app's plain `<img src="/logo.svg">` does not know.
 * It patches as it renders, since the previews after it set their sources before any effect runs.
 */
export function PublicImages({ basePath }: { basePath: string }) {
  if (typeof window === "undefined" || isPatched) return null
  isPatched = true
  const withBase = (src: unknown) =>
    typeof src === "string" && /^\/(?!\/)/.test(src) && !src.startsWith(`${basePath}/`) ? basePath + src : src
  const { prototype } = HTMLImageElement
  const own = Object.getOwnPropertyDescriptor(prototype, "src")
  Object.defineProperty(prototype, "src", {
    ...own,
    set(src) {
      own?.set?.call(this, withBase(src))
    },
  })
  prototype.setAttribute = function (name, value) {
    Element.prototype.setAttribute.call(this, name, name === "src" ? String(withBase(value)) : value)
  }
  return null
}
