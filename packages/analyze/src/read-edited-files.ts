import { join } from "node:path"
import { type Project, VitrineError } from "@vitrine/manifest"
import { findBaseCommit } from "./changes/base-commit.ts"
import { openCheckout } from "./changes/checkout.ts"
import { differenceFrom, openWorkingTree } from "./changes/working-tree.ts"
import { appPath } from "./project/paths.ts"

/** The files that a branch has added, edited or removed, committed or not, relative to the app. */
export function readEditedFiles({ root }: Project, ref: string | undefined): string[] {
  const checkout = openCheckout(root, process.env)
  const base = findBaseCommit(checkout, ref)
  if ("missing" in base)
    throw new VitrineError(`What this branch has changed is not known.\n  ${base.missing}`)
  const tree = openWorkingTree(checkout)
  const { isNewApp, added, replaced } = differenceFrom(checkout, tree, base.commit)
  const paths = isNewApp ? tree.files : [...added, ...replaced.map(({ path }) => path)]
  return paths.map((path) => appPath(root, join(tree.top, path)))
}
