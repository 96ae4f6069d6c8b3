import { SHELL_ASSETS, SHELL_DATA_ID } from "@vitrine/manifest"

interface Page {
  basePath: string
  trailingSlash: boolean
  /** JSON. */
  data?: string
  /** In a static site, the pages share one file of data. */
  dataUrl?: string
  builtAt: string
  nonce?: string
}

const quoted = (text: string) => `"${text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`

/**
 * Explains why the page is empty if its script fails to load. `next dev` refuses a module to a host other
 * than localhost, unless the config allows it.
 */
const ON_SCRIPT_ERROR = `addEventListener("error", ({ target }) => {
  if (target?.type !== "module") return
  const { hostname, href } = location
  const cause = hostname === "localhost"
    ? "Look at the server's output, and check that no proxy or rewrite stops " + target.src + "."
    : 'next dev refuses it to hosts that it does not know. Add "' + hostname + '" to allowedDevOrigins in next.config, or open '
  const show = () => {
    const notice = Object.assign(document.createElement("p"), { role: "alert", textContent: "The docs' script did not load. " + cause })
    const local = Object.assign(new URL(href), { hostname: "localhost" }).href
    if (hostname !== "localhost") notice.append(Object.assign(document.createElement("a"), { href: local, textContent: local }))
    Object.assign(notice.style, { font: "16px/1.6 system-ui", maxWidth: "36em", margin: "20vh auto", padding: "0 16px" })
    document.body.append(notice)
  }
  document.readyState === "loading" ? addEventListener("DOMContentLoaded", show) : show()
}, true)`

/** The HTML document that every page shares. Its script comes first, so it loads while the data is being read. */
export function shellHtml({ basePath, trailingSlash, data = "", dataUrl, builtAt, nonce }: Page): string {
  const url = (name: string) => quoted(`${basePath}${SHELL_ASSETS}/${name}`)
  const allowed = nonce ? ` nonce=${quoted(nonce)}` : ""
  return `<!doctype html>
<html lang="en" data-base-path=${quoted(basePath)}${trailingSlash ? ' data-trailing-slash="1"' : ""}${dataUrl ? ' data-static="1"' : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex, nofollow">
<meta name="color-scheme" content="light dark">
<title>Design system</title>
${dataUrl ? `<link rel="preload" as="fetch" crossorigin href=${quoted(dataUrl)}>` : `<script${allowed}>${ON_SCRIPT_ERROR}</script>`}
<link rel="icon" href=${url("shell/icon.svg")}>
<link rel="stylesheet" href=${url("shell/main.css")}${allowed}>
<script type="module" src=${url("shell/main.js")}${allowed}></script>
</head>
<body>
<div id="shell"><noscript>These pages need JavaScript.</noscript></div>
<script type="application/json" id="${SHELL_DATA_ID}" data-built-at=${quoted(builtAt)}${dataUrl ? ` data-url=${quoted(dataUrl)}` : ""}>${data.replaceAll("<", "\\u003c")}</script>
</body>
</html>
`
}
