import { expect, test } from "vitest"
import { analyzeFiles } from "../../../../test/support/analysis.ts"

test("only an app that imports an auth library's client has a sample session", async () => {
  const withAuth = await analyzeFiles({
    "node_modules/next-auth/package.json": `{ "name": "next-auth" }`,
    "node_modules/next-auth/react.js": "export const useSession = () => ({})",
    "components/me.tsx": `import { useSession } from "next-auth/react"
      export const Me = () => <p>{useSession().data?.user.name}</p>`,
  })
  expect(withAuth.host.sampleSession).toMatchObject([
    { request: "GET /api/auth/session", json: { user: { email: expect.stringMatching(/@example\.com$/) } } },
  ])
  expect((await analyzeFiles({})).host.sampleSession).toEqual([])
})
