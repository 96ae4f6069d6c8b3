import { type Component, type Manifest, withComposed } from "@vitrine/manifest"
import { requiredAncestorsOf } from "@vitrine/screen"
import * as ts from "typescript/ast"
import { memoize } from "../../cache/memoize.ts"
import { declaredNames, lineOf } from "../../source/syntax.ts"
import type { SnippetTag } from "./tags.ts"

const lastWord = (name: string) => /\p{Lu}\P{Lu}*$/u.exec(name)?.[0].replace(/s$/, "")

/** The parts that lack an ancestor which they need. Where the snippet cannot show what is above one, it passes. */
export function misplacedParts(
  { components }: Manifest,
  tags: SnippetTag[],
  file: string | undefined,
): { line: number; message: string }[] {
  const requiredIn = memoize(requiredAncestorsOf)
  const byNode = new Map<ts.Node, SnippetTag>(tags.map((tag) => [tag.node, tag]))
  const composesOf = (slug: string) => components.find((each) => each.slug === slug)?.usage?.composes

  /** Whether a tag is that ancestor, or may render it around its children. */
  function provides({ origin, name, component }: SnippetTag, family: Component, ancestor: string): boolean {
    if (component === family) return name === ancestor || rendersSibling(name, family, ancestor)
    if (component) return withComposed([component.slug], composesOf).includes(family.slug)
    if (origin === "own") return tags.some((tag) => tag.name === ancestor && ownerOf(tag.node) === name)
    return origin !== "html" && !/^(React\.)?(Fragment|Suspense)$/.test(name)
  }

  function isInside(tag: SnippetTag, part: SnippetTag, ancestor: string, seen: Set<string>): boolean {
    const family = part.component as Component
    let isInVariable = false
    for (let at = tag.node.parent; at; at = at.parent) {
      const outer = byNode.get(ts.isJsxElement(at) ? at.openingElement : at)
      if (outer && outer !== tag && provides(outer, family, ancestor)) return true
      isInVariable ||= ts.isVariableDeclaration(at) && !/^\p{Lu}/u.test(at.name.getText())
    }
    const owner = ownerOf(tag.node)
    // JSX in a variable or a helper goes wherever that is used.
    if (isInVariable || (owner && /^\p{Ll}/u.test(owner)))
      return tags.some(({ name }) => name === ancestor) || isTop(tag)
    if (!owner || seen.has(owner)) return seen.has(owner ?? "")
    const uses = tags.filter(({ origin, name }) => origin === "own" && name === owner)
    if (uses.length > 0) return uses.every((use) => isInside(use, part, ancestor, new Set([...seen, owner])))
    // `OrderRow` is meant to go inside a table, and a component in use may get its ancestor from its callers.
    const isNamedAsPart = family.parts.some(({ name }) => lastWord(name) === lastWord(owner))
    const isInUse = components.some((each) => each.file === file && each.name === owner && each.usage?.count)
    return isNamedAsPart || isInUse
  }

  const problems = tags.flatMap((tag) => {
    const required = (tag.component && requiredIn(tag.component).get(tag.name)) || []
    const missing = required.filter((ancestor) => !isInside(tag, tag, ancestor, new Set()))
    return missing.length > 0 ? { tag, missing } : []
  })
  // The parts inside a misplaced one are mended with it.
  const isWithin = (inner: ts.Node, outer: ts.Node) =>
    inner !== outer &&
    ts.isJsxOpeningElement(outer) &&
    outer.pos <= inner.pos &&
    inner.end <= outer.parent.end
  return problems
    .filter(
      ({ tag }) =>
        !problems.some(
          (other) => other.tag.component === tag.component && isWithin(tag.node, other.tag.node),
        ),
    )
    .map(({ tag, missing }) => ({
      line: lineOf(tag.node),
      message: `${tag.name} must be inside ${missing.toReversed().join(", inside ")}.`,
    }))
}

/** `CommandDialog` renders `Command`. A part that is known to need the root does not. */
function rendersSibling(name: string, family: Component, ancestor: string): boolean {
  return ancestor === family.name && /(Dialog|Root|Provider)$/.test(name)
}

/** Whether no element is around the tag. */
function isTop({ node }: SnippetTag): boolean {
  for (let at = ts.isJsxOpeningElement(node) ? node.parent.parent : node.parent; at; at = at.parent)
    if (ts.isJsxElement(at)) return false
  return true
}

/** The name of the top-level declaration that a node is in. */
function ownerOf(node: ts.Node): string | undefined {
  const statement = node.getSourceFile().statements.find(({ end }) => node.end <= end)
  return statement && declaredNames(statement)[0]
}
