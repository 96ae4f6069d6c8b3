import { readdirSync, rmSync } from "node:fs"
import { join } from "node:path"
import { pathToFileURL } from "node:url"
import { expect, test } from "vitest"
import { vitrine } from "../../../../test/support/cli.ts"
import { readFiles, writeFiles } from "../../../../test/support/files.ts"
import { commitAll, commitAndBranch, git } from "../../../../test/support/git.ts"
import { tempApp, tempFolder } from "../../../../test/support/temp-app.ts"

const css = (base, more = "") => `@import "tailwindcss";
@theme inline { --color-brand: var(--base); --color-brand-foreground: white; ${more} }
:root { --base: ${base}; }`

const BEFORE = {
  "app/globals.css": css("navy", "--color-old: red;"),
  "ui/button.tsx": `export const Button = (props: { size?: "sm" | "md" | "lg"; tone?: "a"; gone?: boolean }) => <i className="bg-brand" />`,
  "ui/toolbar.tsx": `import { Button } from "./button"\nexport const Toolbar = () => <div className="text-old"><Button /></div>`,
  "ui/retired.tsx": "export const Retired = () => <i />",
  "ui/still.tsx": "export const Still = () => <i />",
}

function onBranch() {
  const root = tempApp(BEFORE)
  vitrine(root, "sync")
  commitAndBranch(root)
  return root
}

const namesIn = ({ changes }) => changes.map(({ name }) => name)

test("it lists what changed since the merge base, what breaks and what each change affects", () => {
  const root = onBranch()
  expect(vitrine(root, "diff", "--fail-on", "any")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining("No changes since the merge base with main"),
  })

  git(root, "checkout", "main")
  writeFiles(root, { "ui/later.tsx": "export const Later = () => <i />" })
  vitrine(root, "sync")
  commitAll(root, "Main moves on")
  git(root, "checkout", "feature")
  writeFiles(root, {
    "app/globals.css": css("skyblue"),
    "ui/button.tsx": `export const Button = (props: { size?: "sm" | "md"; tone?: "a" | "b"; label: string }) => <i className="bg-brand" />`,
    "ui/fresh.tsx": "export const Fresh = () => <i />",
  })
  rmSync(join(root, "ui/retired.tsx"))

  const { changes } = vitrine(root, "diff", "--json").json
  expect(
    changes
      .map(
        ({ kind, name, change, breaking, affects }) =>
          `${kind} ${name} ${change}${breaking ? "!" : ""} ${affects}`,
      )
      .sort(),
  ).toEqual([
    "component Button changed button,toolbar",
    "component Fresh added fresh",
    "component Retired removed! ",
    "prop Button.gone removed! button,toolbar",
    "prop Button.label added! button,toolbar",
    "prop Button.size changed! button,toolbar",
    "prop Button.tone changed button,toolbar",
    "token --base changed button",
    "token --color-brand changed button",
    "token --color-old removed! toolbar",
  ])
  const markdown = vitrine(root, "diff", "--format", "markdown", "--fail-on", "breaking")
  expect(markdown.status).toBe(1)
  expect(markdown.stdout).toContain('`narrowed: "sm" \\| "md" \\| "lg" → "sm" \\| "md"`')
  expect(markdown.stdout).toMatch(
    /--color-brand-foreground on --color-brand is 1\.74:1 in default, from 16\.00:1: below AA/,
  )
})

test("with no baseline it says how to get one, and never that nothing changed", () => {
  const root = tempApp(BEFORE)
  expect(vitrine(root, "diff")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("not in a git repository"),
  })
  commitAndBranch(root)
  expect(vitrine(root, "diff", "nowhere")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"nowhere" names no commit'),
  })
})

test("the branch that installs Vitrine is compared with the merge base's source", () => {
  const root = tempApp({ ...BEFORE, "ui/draft.tsx": "export const Draft = () => <i />" })
  commitAndBranch(root)
  writeFiles(root, {
    "vitrine.config.ts": `export default { exclude: ["ui/draft.tsx"] }`,
    "app/globals.css": css("blue", "--color-old: red;"),
    "ui/still.tsx": "export const Still = (props: { wide: boolean }) => <i />",
  })
  rmSync(join(root, "ui/retired.tsx"))
  const temp = tempFolder({})
  const before = readFiles(root)
  const names = ["--color-brand", "--base", "Still", "Still.wide", "Retired"]
  expect(namesIn(vitrine(root, "diff", "--json", { TMPDIR: temp }).json)).toEqual(names)
  expect(readFiles(root)).toEqual(before)
  expect(readdirSync(temp)).toEqual([])
})

test("a first sync is its own baseline, so neither it nor a later one checks anything out", () => {
  const root = tempApp(BEFORE)
  commitAndBranch(root)
  const nowhere = { TMPDIR: join(root, "no-such-folder") }
  vitrine(root, "sync", nowhere)
  rmSync(join(root, "ui/retired.tsx"))
  expect(vitrine(root, "sync", "--json", nowhere).json.diagnostics).toEqual([])
  expect(readFiles(root)["app/(design-system)/-docs/_live/outline.ts"]).toContain("was in ui/retired.tsx")
  expect(vitrine(root, "diff", nowhere)).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("could not be analyzed"),
  })
})

test("--visual refuses bad flags before it starts, and starts nothing for a change that reaches no preview", () => {
  const root = onBranch()
  const noBrowser = { CHROMIUM_PATH: join(root, "none") }
  for (const [args, message] of [
    [["--fail-on", "visual"], "Add --visual"],
    [["--visual", "--base-url", "example.com"], '--base-url cannot be "example.com"'],
    [["--visual", "--out", "package.json/report"], "The report cannot be written"],
  ])
    expect(vitrine(root, "diff", ...args, noBrowser)).toMatchObject({
      status: 2,
      stderr: expect.stringContaining(message),
    })
  writeFiles(root, { "lib/unused.ts": "export const unused = 1" })
  expect(vitrine(root, "diff", "--visual", "--json", noBrowser).json.visual).toEqual([])
})

test("in a clone like Vercel's it fetches the default branch if it can, and otherwise names what it used", () => {
  const root = onBranch()
  const base = git(root, "rev-parse", "HEAD")
  for (const [at, color] of ["blue", "teal", "green"].entries()) {
    writeFiles(root, { [`ui/step${at}.tsx`]: `export const Step${at} = () => <i>${color}</i>` })
    vitrine(root, "sync")
    commitAll(root, color)
  }
  git(root, "checkout", "main")
  const url = pathToFileURL(root).href
  const clone = join(root, "../clone")
  git(root, "clone", "--depth=2", "--single-branch", "--branch=feature", url, clone)
  git(clone, "remote", "remove", "origin")
  git(clone, "branch", "--move", "master")
  const env = { VERCEL: "1", VERCEL_GIT_COMMIT_REF: "feature" }

  const guessed = vitrine(clone, "diff", "--json", env).json
  expect(guessed.baseline).toMatchObject({
    description: "the oldest commit in this clone, 1 back",
    caveat: expect.stringContaining("VITRINE_GIT_REMOTE"),
  })
  expect(namesIn(guessed)).toEqual(["Step2"])

  const fetched = vitrine(clone, "diff", "--json", { ...env, VITRINE_GIT_REMOTE: url }).json
  expect(fetched.baseline.commit).toBe(base)
  expect(namesIn(fetched)).toEqual(["Step0", "Step1", "Step2"])
})

test("a screen has changes of its own, and is affected by what it draws, however deep", () => {
  const root = tempApp({
    ...BEFORE,
    "screens/desk.screen.tsx": `import { Toolbar } from "../ui/toolbar"\nexport default () => <Toolbar />`,
    "screens/edited.screen.tsx": "export default () => <p />\nexport const Empty = () => <p />",
    "screens/tinted.screen.tsx": `export default () => <p className="text-brand" />`,
    "screens/gone.screen.tsx": "export default () => <p />",
  })
  vitrine(root, "sync")
  commitAndBranch(root)
  rmSync(join(root, "screens/gone.screen.tsx"))
  writeFiles(root, {
    "app/globals.css": css("black", "--color-old: red;"),
    "screens/edited.screen.tsx": "export default () => <p />\nexport const Loading = () => <p />",
    "screens/new.screen.tsx": "export default () => <p />",
  })
  const { changes } = JSON.parse(vitrine(root, "diff", "--json").stdout)
  expect(changes.find(({ name }) => name === "--base").affects).toEqual([
    "button",
    "screen--desk",
    "screen--tinted",
  ])
  expect(changes.filter(({ kind }) => kind === "screen")).toMatchObject([
    {
      name: "Edited",
      details: ["source changed in screens/edited.screen.tsx", "state empty removed", "state loading added"],
    },
    { name: "New", change: "added" },
    { name: "Gone", change: "removed", breaking: false },
  ])
})
