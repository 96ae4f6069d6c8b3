import { isExcluded, isRiskyLink, pageAt } from "@vitrine/analyze/app-pages"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { tempApp } from "../../../../test/support/temp-app.ts"
import { hasSameData } from "./same-data.ts"
import { MAX_BYTES, withinLimit } from "./size.ts"
import { mergeRecordings } from "./store.ts"

const at = (path) => new URL(path, "http://localhost")

test("only the app's pages are opened, under a base path and with or without a locale", () => {
  const routes = { pages: ["/", "/orders", "/orders/[id]", "/orders/new"], basePath: "/shop", rootDepth: 1 }
  const paths = [
    "/shop",
    "/shop/orders",
    "/shop/de/orders/7",
    "/shop/orders/new",
    "/orders",
    "/shop/api/export/all",
  ]
  expect(paths.map((path) => pageAt(routes, at(path)))).toEqual([
    "/",
    "/orders",
    "/orders/[id]",
    "/orders/new",
    undefined,
    undefined,
  ])
  expect(
    ["/shop/de/orders/7", "/shop/orders", "/shop/about"].map((path) =>
      isExcluded(["/orders"], routes, at(path)),
    ),
  ).toEqual([true, true, false])
})

test.each([
  ["/logout", "", true],
  ["/auth/sign_out", "", true],
  ["/account?action=signOut", "", true],
  ["/bye", "Log out", true],
  ["/bye", "Abmelden", true],
  ["/bye", "ログアウト", true],
  ["/orders/7/delete", "", true],
  ["/logs", "Audit log", false],
  ["/orders?status=cancelled", "Catalog outlet", false],
])("the link to %s, labelled %j, is risky: %s", (path, label, isRisky) =>
  expect(isRiskyLink(at(path), label)).toBe(isRisky),
)

const use = (day, props, rest = {}) => ({
  page: "/orders",
  time: `2025-03-${day}T09:00:00.000Z`,
  props,
  ...rest,
})

test("times that follow the clock and random ids are no change, and anything else is", () => {
  const [one, other] = ["3f2b8c1e-9d4a-4c7b-8e21-5a6f7b8c9d0e", "7a1c2d3e-1111-4222-8333-944455566677"]
  const stored = use(10, {
    draft: one,
    link: `/d/${one}`,
    expires: "2025-03-17T09:00:10.000Z",
    due: "2025-04-01T00:00:00.000Z",
    total: 5,
  })
  const again = {
    draft: other,
    link: `/d/${other}`,
    expires: "2025-03-19T09:00:25.000Z",
    due: stored.props.due,
    total: 5,
  }
  expect(hasSameData(stored, use(12, again))).toBe(true)
  for (const change of [
    { total: 6 },
    { due: "2025-04-09T00:00:00.000Z" },
    { link: `/d/${one}` },
    { extra: 1 },
  ])
    expect(hasSameData(stored, use(12, { ...again, ...change })), JSON.stringify(change)).toBe(false)
})

test("a run replaces what it could have seen again, and keeps what needed a person or another page", () => {
  const [seen, headed, elsewhere] = [
    use(10, { a: "old" }),
    use(10, { a: "dialog" }, { isHeaded: true }),
    use(10, { a: "far" }, { page: "/far" }),
  ]
  const run = { isHeaded: false, pages: new Set(["/orders"]) }
  const stored = [seen, headed, elsewhere]
  expect(mergeRecordings(run, stored, [use(12, { a: "old" })])).toEqual(stored)
  expect(mergeRecordings(run, stored, [use(12, { a: "new" })]).map(({ props }) => props.a)).toEqual([
    "dialog",
    "far",
    "new",
  ])
})

test("a large recording has its lists shortened until it fits", () => {
  const rows = Array.from({ length: 5000 }, (_, id) => ({ id, note: "n".repeat(200) }))
  const small = withinLimit(
    use(10, { rows }, { responses: [{ request: "GET /api/rows", status: 200, json: rows }] }),
  )
  expect(JSON.stringify(small, null, 2).length).toBeLessThan(MAX_BYTES)
  expect(small.props.rows).toEqual(rows.slice(0, 200))
})

test("a wrong flag, role, module or saved session stops the command before any server starts", () => {
  const root = tempApp({
    "vitrine.config.mjs": `export default { signIn: "sign-in.ts" }`,
    "sign-in.ts": `import { name } from "@/lib/name"\nexport const admin = async (): Promise<string> => name`,
    "lib/name.ts": `export const name = "x"`,
    "cut.json": `{"cookies":[{"value":"s3cret-value"`,
    "other.json": "[]",
  })
  vitrine(root, "sync")
  for (const [args, message] of [
    [["record", "orders"], '"orders" is not a path of the app'],
    [["record", "//other.test"], "is not a path of the app"],
    [["record", "--as", "../up"], '--as cannot be "../up"'],
    [["record"], "sign-in.ts has no default export that is a function.\n  Its roles, for --as, are admin."],
    [["verify", "--as", "admn"], 'sign-in.ts has no role "admn".\n  Did you mean admin?'],
    [["verify", "--storage-state", "cut.json"], "cut.json is not valid JSON"],
    [["verify", "--storage-state", "other.json"], "is not a storage state"],
    [["record", "--storage-state", "none.json"], "cannot be read (ENOENT)"],
    [["diff", "--as", "admin"], "--as is for a visual comparison"],
  ]) {
    const { status, stderr } = vitrine(root, ...args)
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)])
    expect(stderr).not.toContain("s3cret")
  }
})
