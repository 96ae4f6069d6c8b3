import { detect, resolveCommand } from "package-manager-detector"

/** Commands to print, in the app's own package manager: npm's would add a second lockfile, or fail in a workspace. */
export async function packageCommands(root: string) {
  const agent = (await detect({ cwd: root }))?.agent ?? "npm"
  const line = (action: "add" | "uninstall", names: string[]): string => {
    const resolved = resolveCommand(agent, action, names)
    return resolved ? [resolved.command, ...resolved.args].join(" ") : `${action} ${names.join(" ")}`
  }
  return {
    add: (...names: string[]) => line("add", ["-D", ...names]),
    remove: (name: string) => line("uninstall", [name]),
  }
}
