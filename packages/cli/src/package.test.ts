import { readFileSync } from "node:fs"
import { expect, test } from "vitest"

const read = (path) => JSON.parse(readFileSync(new URL(`../../../${path}`, import.meta.url), "utf8"))

test("the package brings the peers of its dependencies, since Yarn installs none", () => {
  const names = Object.keys(read("package.json").dependencies)
  const peers = names.flatMap((name) => {
    const { peerDependencies = {}, peerDependenciesMeta = {} } = read(`node_modules/${name}/package.json`)
    return Object.keys(peerDependencies).filter((peer) => !peerDependenciesMeta[peer]?.optional)
  })
  // Every Next.js app has these two.
  expect(peers.filter((peer) => !names.includes(peer)).sort()).toEqual(["react", "react-dom"])
})
