// The config files in which coding agents list their MCP servers.
import { existsSync } from "node:fs"
import { dirname, join, relative, sep } from "node:path"
import { applyEdits, modify, type ParseError, parse } from "jsonc-parser"
import { lineEndOf, readAppFile } from "../disk/app-file.ts"
import { type Change, changeOf } from "../disk/change.ts"

/** `signs` are the paths that show that the team uses the client, even if it has no such file yet. */
const CLIENTS = [
  { name: "Claude Code", file: ".mcp.json", key: "mcpServers", signs: [".claude", "CLAUDE.md"] },
  { name: "Cursor", file: ".cursor/mcp.json", key: "mcpServers", signs: [".cursor"] },
  { name: "VS Code", file: ".vscode/mcp.json", key: "servers", signs: [".github/copilot-instructions.md"] },
  { name: "Gemini CLI", file: ".gemini/settings.json", key: "mcpServers", signs: [".gemini", "GEMINI.md"] },
]

const SERVER = "vitrine"

export interface ClientConfig {
  name: string
  /** The app's folder, or one above it in its repository. */
  root: string
  file: string
  /** Empty if the server is there already. */
  changes: Change[]
  /** Why the file is left alone. */
  problem?: string
}

/** The folders above the app, up to the top of its repository. None outside a repository. */
export function foldersAbove(app: string): string[] {
  const folders: string[] = []
  for (let at = app; !existsSync(join(at, ".git")); folders.push(at)) {
    if (dirname(at) === at) return []
    at = dirname(at)
  }
  return folders
}

/** `--no` keeps npx from fetching a package that is not installed. */
function argumentsFrom(root: string, app: string): string[] {
  const path = relative(root, app).replaceAll(sep, "/")
  return path
    ? ["--no", "--prefix", path, "next-vitrine", "mcp", "--cwd", path]
    : ["--no", "next-vitrine", "mcp"]
}

/** Undefined if the text is not a JSON object with an object, or nothing, at the key. */
function serversIn(text: string, key: string): Record<string, { args?: unknown } | null> | undefined {
  const errors: ParseError[] = []
  const config = parse(text, errors, { allowTrailingComma: true })
  const isObject = (value: unknown) => typeof value === "object" && value !== null && !Array.isArray(value)
  const servers = isObject(config) ? (config[key] ?? {}) : undefined
  return errors.length === 0 && isObject(servers) ? servers : undefined
}

/** Keeps the file's comments, its indentation and its line endings. */
function edited(text: string, path: string[], value: unknown): string {
  const indent = /^[ \t]+(?=")/m.exec(text)?.[0] ?? "  "
  const formattingOptions = {
    insertSpaces: !indent.includes("\t"),
    tabSize: indent.length,
    eol: lineEndOf(text),
  }
  // First among the servers, since adding after one would format that one anew.
  return applyEdits(text, modify(text, path, value, { formattingOptions, getInsertionIndex: () => 0 }))
}

/** The clients that the team uses, each with the change that would add the server. */
export function findClients(app: string): ClientConfig[] {
  return [app, ...foldersAbove(app)].flatMap((root) =>
    CLIENTS.filter(({ file, signs }) => [file, ...signs].some((path) => existsSync(join(root, path)))).map(
      ({ name, file, key }): ClientConfig => {
        const text = readAppFile(root, file)?.text.trim() ? (readAppFile(root, file)?.text ?? "") : "{}\n"
        const servers = serversIn(text, key)
        if (!servers)
          return { name, root, file, changes: [], problem: `it is not a JSON object with "${key}"` }
        const server = { command: "npx", args: argumentsFrom(root, app) }
        const changes =
          SERVER in servers ? [] : changeOf(root, file, () => edited(text, [key, SERVER], server))
        return { name, root, file, changes }
      },
    ),
  )
}

/** Removes this app's server from the configs in a folder. A file that then lists nothing goes too. */
export function serverRemovals(root: string, app: string): Change[] {
  return CLIENTS.filter(({ file }) => existsSync(join(root, file))).flatMap(({ file, key }) =>
    changeOf(root, file, (text = "") => {
      const args = serversIn(text, key)?.[SERVER]?.args
      if (!Array.isArray(args) || !argumentsFrom(root, app).every((each) => args.includes(each))) return text
      if (root === app && args.includes("--cwd")) return text
      const rest = edited(text, [key, SERVER], undefined)
      return rest.replace(/\s/g, "") === `{"${key}":{}}` ? undefined : rest
    }),
  )
}
