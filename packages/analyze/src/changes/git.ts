import { spawnSync } from "node:child_process"

const TIME_LIMIT_MS = 30_000

export type Git = (...args: string[]) => string | undefined

/** Runs git in a folder. The answer is its output, or nothing if it fails. It never asks for a password. */
export function gitIn(cwd: string): Git {
  return (...args) => {
    const env = { ...process.env, GIT_TERMINAL_PROMPT: "0" }
    const { status, stdout } = spawnSync("git", args, {
      cwd,
      env,
      encoding: "utf8",
      timeout: TIME_LIMIT_MS,
      maxBuffer: 2 ** 28,
    })
    return status === 0 ? stdout.trim() : undefined
  }
}

export type Environment = Record<string, string | undefined>
