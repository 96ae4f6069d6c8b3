import { posix } from "node:path"
import { literal } from "../code/print.ts"
import { LIVE } from "../disk/change.ts"
import type { GeneratedFile, Generation } from "./generated-file.ts"

/** A file keeps its identity while it is unchanged, so that it is not hashed again. */
const known = new WeakMap<GeneratedFile, GeneratedFile[]>()

/**
 * Tailwind 3 does not read `.ignore`, and would ship the class of every token that the docs' data lists. Its globs
 * skip a name that starts with a dot, so each module of data moves to such a file, which the module re-exports.
 */
export function hiddenFromTailwind3({ manifest }: Generation, file: GeneratedFile): GeneratedFile[] {
  const { path, text } = file
  const isData = () =>
    path.includes(`/${LIVE}/`) && !/x$|\/before\/modules\//.test(path) && text.includes("JSON.parse(")
  if (!manifest.theme.tailwind3 || !isData()) return [file]
  const name = `.${posix.basename(path)}`
  const from = literal(`./${name}`)
  const exported = `\n${text}`.includes("\nexport default ") ? "{ default }" : "*"
  const files = known.get(file) ?? [
    { path: posix.join(posix.dirname(path), name), text },
    { path, text: `export ${exported} from ${from}\n` },
  ]
  known.set(file, files)
  return files
}
