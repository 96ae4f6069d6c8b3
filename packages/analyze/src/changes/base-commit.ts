import type { Baseline } from "@vitrine/manifest"
import { deployedRepository } from "../project/source-url.ts"
import type { Environment, Git } from "./git.ts"

export type BaseCommit = Omit<Baseline, "subject"> | { missing: string }

const DEFAULT_BRANCHES = ["origin/HEAD", "origin/main", "origin/master", "main", "master"]
/** How far back a fetch looks for the point where the branch began. */
const DEPTH = "--depth=300"
const FETCHED = "refs/vitrine/base"

/** The commit to compare with: where this branch left `ref`, or else the default branch. */
export function findBaseCommit(git: Git, ref: string | undefined, env: Environment): BaseCommit {
  const head = git("rev-parse", "--verify", "--quiet", "HEAD")
  if (!head)
    return {
      missing:
        "This app is not in a git repository with a commit. Commit the files that `vitrine sync` writes, and later changes are compared with them.",
    }

  // Vercel checks every branch out under the name master, which would then be compared with itself.
  const isAlias = (name: string) =>
    Boolean(env.VERCEL) && name !== env.VERCEL_GIT_COMMIT_REF && git("branch", "--show-current") === name
  const names = ref ? [ref, `origin/${ref}`] : DEFAULT_BRANCHES
  for (const name of names.filter((each) => !each.startsWith("-") && !isAlias(each))) {
    const commit = git("merge-base", "HEAD", name)
    const shown = name === "origin/HEAD" && commit ? git("rev-parse", "--abbrev-ref", name) : name
    if (commit)
      return { commit, description: commit.startsWith(name) ? name : `the merge base with ${shown}` }
  }

  const isShallow = git("rev-parse", "--is-shallow-repository") === "true"
  const isHosted = Boolean(env.CI || env.VERCEL || env.NETLIFY)
  const fetched = isHosted && !ref?.startsWith("-") ? fetchBase(git, head, ref, env, isShallow) : undefined
  if (fetched) return fetched
  if (ref)
    return {
      missing: `"${ref}" names no commit that this branch shares history with. Fetch it, or name another.`,
    }
  if (isShallow) return withinClone(git, head)
  return {
    missing:
      "There is no main or master branch to compare with. Fetch it, or name the default branch in VITRINE_BASE.",
  }
}

/** A build's clone holds one branch, and on Vercel has no remote. A public repository can be fetched by its URL. */
function fetchBase(
  git: Git,
  head: string,
  ref: string | undefined,
  env: Environment,
  isShallow: boolean,
): BaseCommit | undefined {
  const remote =
    env.VITRINE_GIT_REMOTE || (git("remote", "get-url", "origin") ? "origin" : deployedRepository(env))
  if (!remote || remote.startsWith("-")) return undefined
  const fetch = (...refs: string[]) =>
    git("fetch", "--quiet", "--no-tags", ...(isShallow ? [DEPTH] : []), remote, ...refs)
  if (fetch(`+${ref ?? "HEAD"}:${FETCHED}`) === undefined) return undefined
  if (!git("merge-base", "HEAD", FETCHED)) fetch(head)
  const commit = git("merge-base", "HEAD", FETCHED)
  return commit ? { commit, description: `the merge base with ${ref ?? "the default branch"}` } : undefined
}

/** Git hosts sign their merges, so the newest such commit is very likely where the branch began. */
function withinClone(git: Git, head: string): BaseCommit {
  const commits = (git("log", "--first-parent", "--format=%H %ce %s") ?? "").split("\n")
  const advice =
    "This clone is shallow and lacks the default branch. Set VITRINE_GIT_REMOTE to a URL that it can be fetched from."
  const merged = commits.find((line) =>
    /^\w+ (noreply@github\.com (Merge pull request|.*\(#\d+\)$)|\S+ (Merge branch .* into '(main|master)'|Merged in ))/.test(
      line,
    ),
  )
  const [commit] = (merged ?? commits.at(-1) ?? "").split(" ")
  if (!commit || (commit === head && !merged)) return { missing: advice }
  return merged
    ? { commit, description: "the last merged pull request in this clone", caveat: advice }
    : {
        commit,
        description: `the oldest commit in this clone, ${commits.length - 1} back`,
        caveat: `${advice} Until then, this may list too much or too little.`,
      }
}
