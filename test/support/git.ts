import { execFileSync } from "node:child_process"

const IDENTITY = ["-c", "user.name=Test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"]

export function git(cwd, ...args) {
  return execFileSync("git", [...IDENTITY, ...args], { cwd, encoding: "utf8", stdio: "pipe" }).trim()
}

export function commitAll(cwd, message) {
  git(cwd, "add", "--all")
  git(cwd, "commit", "--allow-empty", "--message", message)
}

/** Makes the folder a repository with one commit on main, and then starts a branch. */
export function commitAndBranch(cwd) {
  git(cwd, "init", "--initial-branch=main")
  commitAll(cwd, "Start")
  git(cwd, "checkout", "-b", "feature")
}
