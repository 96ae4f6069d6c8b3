import { existsSync, readFileSync } from "node:fs"
import { dirname, join, relative } from "node:path"
import { detect, resolveCommand } from "package-manager-detector"

/**
 * Commands to print, in the app's own package manager: npm's would add a second lockfile, or fail in a workspace.
 * They must be run in the order in which they were requested, starting from `cwd`, which may be a monorepo's root.
 */
export async function packageCommands(root: string, cwd = process.cwd()) {
  const agent = (await detect({ cwd: root }))?.agent ?? "npm"
  let current = cwd
  const line = (folder: string, action: "add" | "uninstall", names: string[]): string => {
    const resolved = resolveCommand(agent, action, names)
    const command = resolved ? [resolved.command, ...resolved.args].join(" ") : `${action} ${names.join(" ")}`
    const path = relative(current, folder)
    current = folder
    return path ? `cd ${/^[\w./\\-]+$/.test(path) ? path : `"${path}"`} && ${command}` : command
  }
  return {
    add: (...names: string[]) => line(root, "add", ["-D", ...names]),
    remove: (name: string) => line(dependentOn(name, root) ?? root, "uninstall", [name]),
  }
}

/** The nearest folder, from this one up, whose package.json lists a package. */
function dependentOn(name: string, folder: string): string | undefined {
  const file = join(folder, "package.json")
  if (existsSync(file) && readFileSync(file, "utf8").includes(`"${name}":`)) return folder
  return dirname(folder) === folder ? undefined : dependentOn(name, dirname(folder))
}
