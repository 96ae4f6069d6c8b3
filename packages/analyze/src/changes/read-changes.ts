import { posix } from "node:path"
import type { Comparison, Manifest, Project, Snapshot } from "@vitrine/manifest"

import { findBaseCommit } from "./base-commit.ts"
import { type Environment, gitIn } from "./git.ts"
import { parseSnapshotFile } from "./snapshot-file.ts"

/** What the working tree changes, beside the files that were committed where this branch began. */
export async function readChanges(
  project: Project,
  manifest: Manifest,
  ref?: string,
  env: Environment = process.env,
): Promise<Comparison> {
  const git = gitIn(project.root)
  const base = findBaseCommit(git, ref ?? (env.VITRINE_BASE || undefined), env)
  if ("missing" in base) return base

  const { commit, description } = base
  const at = `${description} (${commit.slice(0, 7)})`
  const paths = (git("ls-tree", "-r", "-z", "--name-only", commit, "--", "app", "src/app") ?? "").split("\0")
  const texts = ["token-map", "component-map"].flatMap((name) => {
    const path = paths.find((each) => new RegExp(`/_vitrine/${name}\\.[jt]s$`).test(each))
    return (path && git("show", `${commit}:./${path}`)) || []
  })
  if (texts.length < 2)
    return {
      missing: `Vitrine's files are not committed at ${at}. Run \`vitrine sync\` on the default branch and commit them there; branches that start after that are compared with them.`,
    }

  const { version, modes, tokens, components } = Object.assign(
    {},
    ...(await Promise.all(texts.map(parseSnapshotFile))),
  ) as Partial<Snapshot> & { version?: number }
  if (version !== 1 || !Array.isArray(modes) || !Array.isArray(tokens) || !Array.isArray(components))
    return {
      missing: `Vitrine's files at ${at} were edited by hand, or written by a newer release. Update next-vitrine, or run \`vitrine sync\` there and commit.`,
    }

  // A component may live in a workspace package, outside the app's folder.
  const prefix = git("rev-parse", "--show-prefix") ?? ""
  const edited = (git("diff", "--name-only", "--no-relative", "-z", commit) ?? "")
    .split("\0")
    .map((path) => posix.relative(`/${prefix}`, `/${path}`))
  // Loaded here, since it brings a colour library that a sync with no baseline has no use for.
  const { diffSystem } = await import("@vitrine/manifest/diff")
  const subject = git("log", "-1", "--format=%s", commit) ?? ""
  return {
    baseline: { ...base, subject },
    changes: diffSystem({ modes, tokens, components }, manifest, new Set(edited)),
  }
}
