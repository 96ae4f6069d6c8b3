// The package has the pages' libraries built in. Their source imports them by name, so the project must install them.
import { packageOf } from "@vitrine/manifest/libraries"
import { readAppFile } from "../disk/app-file.ts"
import { packageFile } from "../generate/templates.ts"

export const libraryRanges = (): Record<string, string> =>
  JSON.parse(packageFile("package.json") ?? "{}").devDependencies

/** "3" for "^3.1.0", and "0.8" for "~0.8.2". */
export const majorOf = (range: string) => /^[\^~]?(0\.\d+|\d+)/.exec(range)?.[1]

export function openLibraries(root: string) {
  const ours = libraryRanges()
  const { devDependencies, dependencies } = JSON.parse(readAppFile(root, "package.json")?.text ?? "{}")
  const own: Record<string, string> = { ...devDependencies, ...dependencies }
  const needed: Record<string, string> = {}
  return {
    /** The specifier to import. If the project has another major version, ours is installed under an alias. */
    use(specifier: string): string {
      const name = packageOf(specifier)
      const [range, ownRange] = [ours[name], own[name]]
      // Adding it again would move it to the project's devDependencies.
      if (!range || (ownRange && majorOf(ownRange) === majorOf(range))) return specifier
      if (!ownRange) {
        needed[name] = range
        return specifier
      }
      const alias = `docs-${name.replace("@", "").replace("/", "-")}`
      needed[alias] = `npm:${name}@${majorOf(range)}`
      return alias + specifier.slice(name.length)
    },
    toInstall(): Record<string, string> {
      // It is a peer of recharts, and not every package manager installs peers.
      const needsPeer = (needed.recharts ?? needed["docs-recharts"]) && !own["react-is"]
      const all = { ...needed, ...(needsPeer && { "react-is": ours["react-is"] }) }
      return Object.fromEntries(Object.entries(all).sort())
    },
  }
}
