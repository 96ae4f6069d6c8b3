// Sets everything up, syncs example/ and serves it.
import { createRequire } from "node:module"
import { createServer } from "node:net"
import { join } from "node:path"
import { installAndBuild, root, run } from "./setup.mjs"

function isFree(port) {
  return new Promise((resolve) => {
    const server = createServer().once("error", () => resolve(false))
    server.listen(port, "localhost", () => server.close(() => resolve(true)))
  })
}

installAndBuild()
const cwd = join(root, "example")
run(process.execPath, [join(root, "dist/cli.js"), "sync", "--yes"], {
  cwd,
  stdio: ["ignore", "ignore", "inherit"],
})

let port = Number(process.env.PORT ?? 3000)
while (!(await isFree(port))) port += 1
console.log(`\nThe docs: http://localhost:${port}/-docs\n`)
const next = createRequire(join(cwd, "package.json")).resolve("next/dist/bin/next")
run(process.execPath, [next, "dev", "--hostname", "localhost", "--port", String(port)], { cwd })
