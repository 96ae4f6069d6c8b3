import { LAYOUT_PATH } from "@vitrine/manifest"
import { errorMessageIn } from "@vitrine/runtime/adapters/next-dom"

/** The reason why a loaded frame has no preview, if the page itself shows it. */
export function frameError(page: Document): string | undefined {
  const { pathname } = page.location
  if (!pathname.includes("/preview/")) {
    return `The app redirected it to \`${pathname}\`. Sign in, or let the docs through the app's proxy or middleware.`
  }
  return page.getElementById("vitrine") ? "It has no preview route yet. Run `vitrine sync`." : undefined
}

export const FAILED =
  "Its page failed on the server, in the app's root layout or in a file that does not compile. Open it alone to see the error."

export const NO_ANSWER =
  "Its page loaded but did not start. Open it alone, or look at the server's output, to see the error."

export const UNREACHABLE =
  "Its page could not be fetched. Check that the server is running, and that it does not redirect to another site."

const MESSAGE_LENGTH = 300

/** The frames of a page fail together, and share one request. */
let pending: Promise<string | undefined> | undefined

/** If the app's root layout fails with no preview inside it, its error and the way around it. `url` is a preview's. */
export function layoutError(url: string): Promise<string | undefined> {
  pending ??= fetch(url.slice(0, url.lastIndexOf("/preview/")) + LAYOUT_PATH)
    .then(async (response) => {
      if (response.status < 500) return undefined
      const message = errorMessageIn(new DOMParser().parseFromString(await response.text(), "text/html"))
      const cause = message
        ? `: \`${message
            .replace(/[`\s]+/g, " ")
            .trim()
            .slice(0, MESSAGE_LENGTH)}\``
        : ""
      return `The app's root layout fails${cause}. To see the previews without it, run \`npx next-vitrine dev\`.`
    })
    .catch(() => undefined)
    .finally(() => (pending = undefined))
  return pending
}
