// The elements that Next adds to a page. The stylesheets of the stage and the layout name them too.

/** The error overlay and the indicator of `next dev`. */
export const NEXT_OVERLAY = "nextjs-portal"

/** Those that are beside the app's own in `<body>`. */
export const NEXT_ELEMENTS = `${NEXT_OVERLAY}, next-route-announcer`

/** Whether this is Next's page for an error in a render, or its page for an error in a compile. */
export const isErrorPage = (page: Document | null | undefined) =>
  Boolean(page?.querySelector("html#__next_error__, script#__NEXT_DATA__"))

/** The message of the error for which Next served a page. In a build, Next leaves it out. */
export function errorMessageIn(page: Document): string | undefined {
  const parse = (json: string | null | undefined) => {
    try {
      return JSON.parse(json ?? "")
    } catch {
      return undefined
    }
  }
  // A server component's error is a row of React's data, which the page's scripts push piece by piece.
  const data = [...page.scripts]
    .map(({ text }) => parse(/^self\.__next_f\.push\((.*)\)$/s.exec(text)?.[1])?.[1] ?? "")
    .join("")
  const thrown = [...data.matchAll(/^[\da-f]+:E(\{.*)$/gm)].map(([, row]) => parse(row))
  const message =
    parse(page.getElementById("__NEXT_DATA__")?.textContent)?.err?.message ??
    page.querySelector("[data-next-error-message]")?.getAttribute("data-next-error-message") ??
    (thrown.find((error) => error?.digest) ?? thrown.at(-1))?.message
  // biome-ignore lint/suspicious/noControlCharactersInRegex: a compile error has a terminal's colours
  return typeof message === "string" ? message.replace(/\x1b\[[\d;]*m/g, "") : undefined
}
