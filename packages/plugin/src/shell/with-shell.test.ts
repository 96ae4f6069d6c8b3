import { expect, test } from "vitest"
import { writeFiles } from "../../../../test/support/files.ts"
import { synced } from "../../../../test/support/synced-app.ts"
import { withShell } from "./with-shell.ts"

const folder = "app/(design-system)/-docs"
const docsOf = (root) => ({ root, folder, pattern: "/[lang]/-docs", shell: "/-docs/-shell" })

test("the app's rewrites and its choices about logs are kept", async () => {
  const docs = docsOf(synced())
  const own = { source: "/old", destination: "/new" }
  const rewritesOf = (given) => withShell({ rewrites: async () => given }, docs).rewrites()
  const { beforeFiles: ours, ...others } = await rewritesOf([own])
  expect(ours[0]).toMatchObject({ source: "/:lang/-docs", destination: "/-docs/-shell" })
  const noImage = expect.objectContaining({ destination: expect.stringContaining("no-such-image") })
  expect(others).toEqual({ afterFiles: [own], fallback: [noImage] })
  expect(await rewritesOf({ beforeFiles: [own], fallback: [own] })).toEqual({
    beforeFiles: [own, ...ours],
    fallback: [own, noImage],
  })

  const loggingOf = (logging) => withShell({ logging }, docs).logging
  expect(loggingOf(false)).toBe(false)
  expect(loggingOf({ incomingRequests: false })).toEqual({ incomingRequests: false })
  expect(loggingOf({ fetches: { fullUrl: true }, incomingRequests: { ignore: [/ping/] } })).toEqual({
    fetches: { fullUrl: true },
    incomingRequests: { ignore: [/ping/, /\/_next\/static\/vitrine\//, /\?_compile$/] },
  })
})

test("a static export and a page of the user's turn the shell off, and a preview of theirs does not", () => {
  const root = synced()
  const isOn = (config = {}) => "rewrites" in withShell(config, docsOf(root))
  expect(isOn({ output: "export" })).toBe(false)
  writeFiles(root, { [`${folder}/preview/own/page.design-system.tsx`]: "", [`${folder}/.DS_Store`]: "" })
  expect(isOn()).toBe(true)
  writeFiles(root, { [`${folder}/brand/page.design-system.tsx`]: "" })
  expect(isOn()).toBe(false)
})
