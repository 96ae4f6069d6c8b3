// The page has no manifest of the baseline. It makes one from the branch's and from the list of changes.
import {
  type Component,
  type Manifest,
  previewed,
  type SystemChange,
  type TracedToken,
} from "@vitrine/manifest"
import type { Both } from "@vitrine/runtime/compare"
import type { PairData } from "./pairs.ts"

export type TokenChange = Pick<SystemChange, "name" | "change" | "before" | "pairedBefore">

export function oldTokens<Token extends TracedToken>(tokens: Token[], changes: TokenChange[]): Token[] {
  const byName = new Map(changes.map((change) => [change.name, change]))
  return tokens.flatMap((token) => {
    const { change, before = token.values, pairedBefore } = byName.get(token.name) ?? {}
    const paired = pairedBefore ? { ...token.paired, ...pairedBefore } : token.paired
    return change === "added" ? [] : { ...token, values: before, paired }
  })
}

export function manifestsOf(manifest: Manifest, pairs: PairData[], changes: TokenChange[]): Both<Manifest> {
  const olds = new Map(
    pairs.map(({ name, before }) => [name, before && "old" in before ? before.old : undefined]),
  )
  const asBefore = (component: Component): Component => {
    const old = olds.get(component.slug)
    const parts = component.parts.map((part) => ({
      ...part,
      ...old?.parts.find(({ name }) => name === part.name),
    }))
    return old ? { ...component, props: old.props, parts } : component
  }
  const tokens = oldTokens(manifest.tokens, changes)
  return [{ ...manifest, tokens, components: manifest.components.map(asBefore) }, manifest]
}

export function componentsOf(slug: string, manifests: Both<Manifest>): Both<Component> | undefined {
  const [before, after] = manifests.map((manifest) => previewed(manifest).find((each) => each.slug === slug))
  return before && after && [before, after]
}
