import { SHELL_ASSETS, SHELL_DATA_ID } from "@vitrine/manifest"
import type { Shell } from "./shell.ts"

interface Page extends Pick<Shell, "basePath" | "trailingSlash"> {
  /** JSON. */
  data: string
  builtAt: string
  nonce?: string
}

const quoted = (text: string) => `"${text.replace(/[&"<]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`

/** The one document of every page. Its script comes first, and so loads while the data is read. */
export function shellHtml({ basePath, trailingSlash, data, builtAt, nonce }: Page): string {
  const url = (name: string) => quoted(`${basePath}${SHELL_ASSETS}/${name}`)
  const allowed = nonce ? ` nonce=${quoted(nonce)}` : ""
  return `<!doctype html>
<html lang="en" data-base-path=${quoted(basePath)}${trailingSlash ? ' data-trailing-slash="1"' : ""}>
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="robots" content="noindex, nofollow">
<meta name="color-scheme" content="light dark">
<title>Design system</title>
<link rel="icon" href=${url("shell/icon.svg")}>
<link rel="stylesheet" href=${url("shell/main.css")}${allowed}>
<script type="module" src=${url("shell/main.js")}${allowed}></script>
</head>
<body>
<div id="shell"><noscript>These pages need JavaScript.</noscript></div>
<script type="application/json" id="${SHELL_DATA_ID}" data-built-at=${quoted(builtAt)}>${data.replaceAll("<", "\\u003c")}</script>
</body>
</html>
`
}
