// What a team does with its app every day, on each Next that matters. The adapters' contract shares these servers.
import { execSync } from "node:child_process"
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, renameSync, rmSync } from "node:fs"
import { tmpdir } from "node:os"
import { dirname, join } from "node:path"
import { expect, test } from "@playwright/test"
import { globSync } from "tinyglobby"
import { isDevServerUrl, isRouteChangeMessage } from "../../packages/runtime/src/adapters/next-traffic.ts"
import {
  CONTRACT_CONFIG,
  CONTRACT_ROUTE,
  contractPackage,
  expectContract,
} from "../support/adapter-contract.ts"
import { MINIMAL_APP, writeFiles } from "../support/files.ts"
import { commitAll, commitAndBranch, git } from "../support/git.ts"
import { npmInstall, pinned, tarball } from "../support/install-package.ts"
import { appAt, serving, smallApp } from "../support/next-app.ts"

const VERSIONS = [
  // The oldest that we accept.
  { next: "15.0.0", react: "18", checksAdapters: true },
  // Its build reads the types of `next dev`.
  { next: "16.3.0", react: "19", checksAdapters: false, tag: "@slow" },
  // Nearly every other test runs on this one.
  { next: pinned("next").next, react: "19", checksAdapters: true, tag: "@slow" },
]

const ESLINT_CONFIGS = {
  15: `import { FlatCompat } from "@eslint/eslintrc"
    const ours = new FlatCompat({ baseDirectory: process.cwd() }).extends("next/core-web-vitals", "next/typescript")
    const config = [{ ignores: [".next/", "next-env.d.ts"] }, ...ours]
    export default config`,
  16: `import vitals from "eslint-config-next/core-web-vitals"
    import typescript from "eslint-config-next/typescript"
    const config = [...vitals, ...typescript]
    export default config`,
}

const component = (name) => ({
  [`ui/${name}.tsx`]: `export const ${name} = () => <b className="p-4">A ${name}</b>\n`,
})

/** Collects what `next dev` sends over its socket for hot reloads. */
function devServerMessages(page) {
  const messages = []
  page.on("websocket", (socket) => {
    if (isDevServerUrl(new URL(socket.url())))
      socket.on("framereceived", ({ payload }) => messages.push(payload))
  })
  return messages
}

for (const { next, react, checksAdapters, tag = [] } of VERSIONS) {
  test(`on Next ${next}, an app installs, lints, type-checks, builds and merges as it does without Vitrine`, {
    tag,
  }, async ({ page }) => {
    const major = Number.parseInt(next, 10)
    const root = realpathSync(mkdtempSync(join(tmpdir(), "vitrine-routine-")))
    const app = appAt(root)
    const config = { ...(major > 15 && { agentRules: false }), ...(checksAdapters && CONTRACT_CONFIG) }
    const expectToPass = (step, script, ...args) => {
      const { status, output } = app.node([join(root, "node_modules", script), ...args])
      expect(status, `${step}\n${output}`).toBe(0)
    }
    const typeCheck = (when) => expectToPass(`type check ${when}`, "typescript/bin/tsc", "--noEmit")
    const installed = () => {
      const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"))
      return Object.entries(packages).map(([path, { version }]) => `${path}@${version}`)
    }

    try {
      npmInstall(root, {
        ...{ next, "eslint-config-next": next, eslint: "9", typescript: "5" },
        ...{ react, "react-dom": react, "@types/react": react },
        ...pinned("tailwindcss", "@tailwindcss/postcss", "@types/node"),
      })
      writeFiles(root, {
        ...MINIMAL_APP,
        ...component("Chip"),
        "package.json": null,
        // Next writes its own.
        "tsconfig.json": null,
        ".gitignore": "node_modules/\n.next/\n*.tsbuildinfo\nnext-env.d.ts\n",
        "eslint.config.mjs": ESLINT_CONFIGS[major],
        "postcss.config.mjs": `const config = { plugins: { "@tailwindcss/postcss": {} } }\nexport default config\n`,
        "next.config.mjs": `const config = ${JSON.stringify(config)}\nexport default config\n`,
      })
      // This leaves Next's tsconfig.json, and route types that lack the docs.
      expectToPass("build without Vitrine", "next/dist/bin/next", "build")

      const before = installed()
      execSync(`npm install --save-dev --prefer-offline --no-audit --no-fund "${tarball()}"`, {
        cwd: root,
        stdio: "pipe",
      })
      const isOurs = (each) =>
        /^node_modules\/(next-vitrine|playwright-core|@typescript\/typescript-[\w-]+)@/.test(each)
      expect(installed().filter((each) => !isOurs(each))).toEqual(before)

      app.vitrine("sync")
      expectToPass("lint", "eslint/bin/eslint.js", "--max-warnings=0")
      if (checksAdapters) app.write(contractPackage())
      await serving(app.serve("dev"), async (server) => {
        const url = server.url + (config.basePath ?? "")
        const messages = devServerMessages(page)
        await page.goto(`${url}/-docs/components/chip`)
        const chip = page.frameLocator('iframe[title="Chip preview"]').getByText("A Chip")
        await expect(chip).toHaveCSS("padding-top", "16px")
        if (checksAdapters) {
          await expect.poll(() => messages.length).toBeGreaterThan(0)
          messages.length = 0
          app.write(CONTRACT_ROUTE)
          await expect.poll(() => messages.some(isRouteChangeMessage)).toBe(true)
          await expectContract(page, url, { isDev: true })
        }
        await page.goto("about:blank")
        if (major > 15) expectToPass("typegen", "next/dist/bin/next", "typegen")
        typeCheck("during dev")
      })
      typeCheck("after dev")
      expectToPass("build", "next/dist/bin/next", "build")
      typeCheck("after the build")
      if (checksAdapters)
        await serving(app.serve("start"), ({ url }) =>
          expectContract(page, url + config.basePath, { isDev: false }),
        )

      commitAndBranch(root)
      for (const [branch, name] of Object.entries({ feature: "Tab", main: "Tag" })) {
        git(root, "checkout", branch)
        app.write(component(name))
        app.vitrine("sync")
        commitAll(root, name)
      }
      git(root, "merge", "--no-edit", "feature")
      expect(app.tryVitrine("sync", "--check").status).toBe(0)
    } finally {
      rmSync(root, { recursive: true, force: true, maxRetries: 5 })
    }
  })
}

/** Gives the app a working copy of Next in which this module of `dist/shared/lib` is in another folder. */
function installNextWithMoved(root, name) {
  const next = join(root, "node_modules/next")
  execSync(`cp -al "${join(process.env.VITRINE_TEST_HOME, "node_modules/next")}" "${next}"`)
  for (const file of globSync("dist/**/*.js", { cwd: next, ignore: "dist/compiled/**", absolute: true })) {
    const text = readFileSync(file, "utf8")
    if (file.endsWith(`/shared/lib/${name}.js`)) {
      mkdirSync(join(dirname(file), "moved"))
      renameSync(file, join(dirname(file), "moved", `${name}.js`))
    } else if (text.includes(`/${name}`)) {
      // The file is a hard link, so it is replaced and never written to.
      rmSync(file)
      writeFiles(next, { [file.slice(next.length + 1)]: text.replaceAll(`/${name}`, `/moved/${name}`) })
    }
  }
}

test("after an upgrade to a Next that has moved a private module, the docs are off and the app runs on", async ({
  page,
}) => {
  const name = "head-manager-context.shared-runtime"
  const app = smallApp(component("Chip"))
  app.vitrine("sync", "--visibility", "preview")
  installNextWithMoved(app.root, name)

  const warning = `Vitrine: the docs are off. Next ${pinned("next").next} lacks next/dist/shared/lib/${name}`
  async function expectAppAlone({ url }) {
    expect((await page.request.get(`${url}/-docs/preview/chip`)).status()).toBe(404)
    await page.goto(url)
    await expect(page.getByRole("heading")).toHaveText("Home")
    await page.goto("about:blank")
  }
  await serving(app.serve("dev"), async (server) => {
    await expectAppAlone(server)
    expect(server.log()).toContain(warning)
    expect(server.log()).toContain("Upgrade next-vitrine")
  })
  expect(app.build({ VERCEL_ENV: "preview" }).output).toContain(warning)
  await serving(app.serve("start"), expectAppAlone)
})
