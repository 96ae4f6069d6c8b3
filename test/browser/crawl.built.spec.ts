import { searchIndex } from "../../packages/ui/src/search/search-index.ts"
import { expect, open, test } from "./docs.ts"

/** Runs in the page. React marks a part that it has yet to render with one of these comments. */
function isRendered() {
  const comments = document.createTreeWalker(document.querySelector("#vitrine"), NodeFilter.SHOW_COMMENT)
  while (comments.nextNode()) if (/^\$[?!~]$/.test(comments.currentNode.data)) return false
  return true
}

/** Runs in the page. Its ids and links, with those in the details of each token. */
async function readPage() {
  const [ids, hrefs] = [new Set(), new Set()]
  const read = () => {
    for (const { id } of document.querySelectorAll("[id]")) ids.add(id)
    for (const { href } of document.querySelectorAll("#vitrine a[href]")) hrefs.add(href)
  }
  read()
  // Hidden, the page is not laid out again for each one.
  document.documentElement.style.setProperty("display", "none", "important")
  for (const token of document.querySelectorAll("#vitrine a[aria-expanded=false]")) {
    // Unlike a click, this does not have Next's router render the page again.
    History.prototype.replaceState.call(history, history.state, "", token.href)
    dispatchEvent(new Event("hashchange"))
    while (token.isConnected && token.ariaExpanded !== "true") await new Promise((done) => setTimeout(done))
    read()
  }
  return { ids: [...ids], hrefs: [...hrefs], title: document.querySelector("#vitrine h1").textContent }
}

test("every link in the docs answers, and every anchor is on its page @slow", async ({
  page,
  request,
  site,
}) => {
  // The links inside a preview are the app's own, so none has to load.
  await page.addInitScript(() => window !== top && window.stop())
  const docs = `${site.url}/-docs`
  /** By address, the first page that links to it. */
  const links = new Map([[docs, "the start"]])
  // Search results are links too. Tailwind's own tokens are left out: most show only once they are the target.
  const manifest = await (await request.get("/-docs/export/manifest")).json()
  const tokens = manifest.tokens.filter(({ origin }) => origin !== "tailwind")
  for (const { to } of searchIndex({ manifest: { ...manifest, tokens } })) links.set(docs + to, "the search")
  const idsByPath = new Map()
  const broken = []
  for (const [href, from] of links) {
    const { pathname, hash } = new URL(href)
    if (!href.startsWith(docs) || /^\/-docs\/(preview|export|images)\//.test(pathname)) {
      const response = await request.get(href)
      if (!response.ok()) broken.push(`${from} links to ${href}, which answers ${response.status()}`)
      continue
    }
    if (!idsByPath.has(pathname)) {
      await open(page, pathname.slice("/-docs".length))
      await page.waitForFunction(isRendered)
      const { ids, hrefs, title } = await page.evaluate(readPage)
      idsByPath.set(pathname, ids)
      if (title === "Not found") broken.push(`${from} links to ${pathname}, which is no page`)
      for (const next of hrefs)
        if (next.startsWith(`${site.url}/`) && !links.has(next)) links.set(next, pathname)
    }
    if (hash && !idsByPath.get(pathname).includes(decodeURIComponent(hash.slice(1))))
      broken.push(`${from} links to ${pathname}${hash}, which has no such anchor`)
  }
  expect(broken).toEqual([])
  const reached = ["/components/button#prop-Button-size", "/health#findings", "/export/llms"]
  expect([...links.keys()].map((href) => href.replace(/\?[^#]*/, ""))).toEqual(
    expect.arrayContaining(reached.map((path) => docs + path)),
  )
})
