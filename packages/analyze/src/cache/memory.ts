import type { MemberProps } from "../components/props/read-props.ts"
import { isDeclarationFile } from "../source/file-names.ts"
import { memoize } from "../source/memoize.ts"
import type { Source } from "../source/open-source.ts"
import { hashOf, type Inputs, type Reach } from "./inputs.ts"

/** What one analysis leaves for the next. All of it is dropped when the config or the installed packages change. */
export interface Memory {
  reach: Reach
  /** By component, under a key that covers every file that its types can come from. */
  props: Record<string, MemberProps>
  /** By entry file, whether a package runs only on a server. */
  serverOnly: Record<string, boolean>
}

/** A hash of a file, of all that it imports however deeply, and of what declares types for every file. */
export function typeHasher(source: Source, files: Inputs["files"]): (file: string) => string | undefined {
  const isGlobal = (file: string) =>
    isDeclarationFile(file) ||
    /(^|\/)([jt]sconfig.*|package)\.json$/.test(file) ||
    (source.files.includes(file) && /\bdeclare\s/.test(source.syntaxOf(file)?.text ?? ""))
  const importsOf = memoize((file: string) =>
    (source.syntaxOf(file)?.imports ?? []).flatMap((node) => {
      const target = source.resolve(file, node.getText().slice(1, -1))
      return target.kind === "file" || (target.kind === "asset" && target.file.endsWith(".json"))
        ? [target.file]
        : []
    }),
  )
  const closureHash = (start: string[]) => {
    const reached = new Set(start)
    for (const file of reached)
      if (!file.endsWith(".json")) for (const next of importsOf(file)) reached.add(next)
    // A file that was not hashed may have changed unseen.
    return [...reached].every((file) => files[file])
      ? hashOf([...reached].map((file) => file + files[file]).join())
      : undefined
  }
  const shared = closureHash(Object.keys(files).filter(isGlobal))
  return memoize((file) => {
    const own = closureHash([file])
    return own && shared && own + shared
  })
}
