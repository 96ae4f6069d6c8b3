// Everything is installed and copied under one temporary folder: not in this project, and not in the app that is measured.
import { execFileSync } from "node:child_process"
import { cpSync, existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs"
import { dirname, join, posix, relative } from "node:path"
import { root as repository, run } from "../setup.mjs"

const read = (path) => JSON.parse(readFileSync(path, "utf8"))
const pinned = (name) => `${name}@${read(join(repository, "node_modules", name, "package.json")).version}`

export const APP_PACKAGES = [
  ...["next", "react", "react-dom", "radix-ui", "class-variance-authority", "clsx", "tailwind-merge"],
  ...["tailwindcss", "@tailwindcss/postcss", "typescript", "@types/react", "@types/react-dom", "@types/node"],
].map(pinned)

/** `--force` lets peers disagree. So would `--legacy-peer-deps`, but it removes each package that the app has only as a peer. */
export function install(cwd, packages, ...flags) {
  mkdirSync(cwd, { recursive: true })
  if (!existsSync(join(cwd, "package.json"))) writeFileSync(join(cwd, "package.json"), '{ "private": true }')
  run("npm", ["install", "--no-audit", "--no-fund", "--force", "--loglevel=error", ...flags, ...packages], {
    cwd,
    stdio: ["ignore", "ignore", "inherit"],
  })
  return cwd
}

export function pack(folder) {
  run("npm", ["pack", "--ignore-scripts", "--loglevel=error", "--pack-destination", folder], {
    stdio: "ignore",
  })
  return join(folder, `next-vitrine-${read(join(repository, "package.json")).version}.tgz`)
}

export function copyApp(from, to) {
  cpSync(from, to, {
    recursive: true,
    verbatimSymlinks: true,
    filter: (path) => !/^(\.next|\.git)$/.test(relative(from, path)),
  })
  return to
}

export const manifestOf = (app, cli) =>
  JSON.parse(
    execFileSync(process.execPath, [cli, "export"], {
      cwd: app,
      maxBuffer: 2 ** 28,
      stdio: ["ignore", "pipe", "ignore"],
    }),
  )

/** A script that has react-docgen-typescript read the props of the same files. */
export function docgenScript(peers, app, { components }) {
  const script = join(peers, "docgen.cjs")
  const files = [...new Set(components.map(({ file }) => join(app, file)))]
  writeFileSync(
    script,
    `const options = { shouldExtractLiteralValuesFromEnum: true, propFilter: (prop) => !prop.parent?.fileName.includes("@types/react") }
const docs = require("react-docgen-typescript").withCustomConfig(${JSON.stringify(join(app, "tsconfig.json"))}, options).parse(${JSON.stringify(files)})
if (docs.length === 0) throw new Error("It found no component")`,
  )
  return script
}

/** The least that any design could cost: an empty page, and a static file that does nothing but frame the preview. */
export function addFloors(app) {
  const folder = existsSync(join(app, "src/app")) ? "src/app" : "app"
  const files = {
    [`${folder}/floor-empty/page.jsx`]: "export default function Page() { return <h1>Empty</h1> }",
    "public/floor-frame.html": '<iframe title="Button preview" src="/-docs/preview/button"></iframe>',
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, path)), { recursive: true })
    writeFileSync(join(app, path), text)
  }
}

/** Renews the files of the installed package, for a workspace that is kept between runs. */
export function unpack(tarball, app) {
  const folder = join(app, "node_modules/next-vitrine")
  for (const own of ["dist", "packages", "templates"])
    rmSync(join(folder, own), { recursive: true, force: true })
  run("tar", ["xzf", tarball, "--strip-components=1", "-C", folder])
}

/** A story of one line for each component, as a team would start with. */
export function addStories(app, { components, theme }) {
  const write = (path, text) => {
    mkdirSync(dirname(join(app, path)), { recursive: true })
    writeFileSync(join(app, path), text)
  }
  write(
    ".storybook/main.mjs",
    `export default { stories: ["../stories/*.stories.jsx"], framework: "@storybook/nextjs-vite", core: { disableTelemetry: true } }`,
  )
  write(".storybook/preview.js", `import "../${theme.entry}"\nexport default {}`)
  for (const { slug, file, binding } of components.filter(({ binding }) => !binding.member)) {
    const from = JSON.stringify(posix.join("..", file))
    write(
      `stories/${slug}.stories.jsx`,
      `import { ${binding.export} as Component } from ${from}\nexport default { title: "${slug}", component: Component }\nexport const Basic = { args: { children: "Save" } }`,
    )
  }
}
