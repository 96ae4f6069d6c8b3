// The floor of a cold sync: the compiler builds its program and resolves each component's props, and nothing reads them.
// node compiler-alone.mjs <the installed package's package.json> <file>…, in the app's folder
import { createRequire } from "node:module"
import { resolve } from "node:path"
import { pathToFileURL } from "node:url"

const [installed, ...files] = process.argv.slice(2)
const { API } = await import(pathToFileURL(createRequire(installed).resolve("typescript/sync")).href)

const api = new API({ cwd: process.cwd() })
const { options } = api.parseConfigFile(resolve("tsconfig.json"))
const rootFiles = files.map((file) => resolve(file))
const snapshot = api.createSnapshot({ createPrograms: [{ rootFiles, compilerOptions: options }] })
const [program] = snapshot.operation.createdPrograms
// The type of one destructured prop takes resolving them all.
const props = rootFiles
  .flatMap((file) => [...program.getSourceFile(file).statements])
  .flatMap((statement) => statement.parameters?.[0]?.name.elements?.[0]?.name ?? [])
if (props.length === 0) throw new Error("It found no component")
program.getProject().checker.getTypeAtLocation(props)
process.exit(0)
