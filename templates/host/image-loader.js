"use client"

/**
 * Next puts no base path before the `src` of an image, and the site has `public` under its own.
 * @param {{ src: string }} image
 */
export default function imageUrl({ src }) {
  const base = process.env.VITRINE_BASE_PATH ?? ""
  return /^\/(?!\/)/.test(src) && !src.startsWith(`${base}/_next/`) ? base + src : src
}
