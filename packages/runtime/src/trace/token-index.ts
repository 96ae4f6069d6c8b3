import { backedTokens, type TracedToken } from "@vitrine/manifest"
import { withoutPrefix } from "@vitrine/tokens/config-keys"
import { cached } from "./cached.ts"
import { type Kind, utilityOf } from "./kinds.ts"

export interface TokenIndex {
  /** The tokens that may be suggested. Plain variables that only give a theme token its value are left out. */
  offered: TracedToken[]
  /** By the custom property in the browser. */
  byVariable: Map<string, TracedToken>
  byName: Map<string, TracedToken>
  /** `--color-primary` for `--primary`. A utility of an inline theme reads only the second. */
  backedBy: Map<string, TracedToken>
  /** The token that a utility of this kind names. */
  namedBy(kind: Kind, utility: string): TracedToken | undefined
}

/** Tailwind 3's prefix, which is part of each utility's name. */
function prefixOf(tokens: TracedToken[]): string | undefined {
  const { className } =
    tokens.find(({ configKey, className }) => configKey?.[0] === "fontSize" && className) ?? {}
  return className?.slice(0, className.indexOf("text"))
}

export function indexTokens(tokens: TracedToken[]): TokenIndex {
  const backedBy = backedTokens(tokens)
  const prefix = prefixOf(tokens)
  function keyOf(kind: Kind, written: string) {
    const utility = withoutPrefix(written, prefix).replace(/^-/, "")
    return kind.utilities.test(utility) ? utility.replace(kind.utilities, "") : undefined
  }
  const utilitiesOf = cached((kind: Kind) =>
    tokens.flatMap((token) => {
      const { utility } = (kind.domains.includes(token.domain) && utilityOf(token.className ?? "")) || {}
      return utility && token.name !== "--spacing" ? { token, utility, key: keyOf(kind, utility) } : []
    }),
  )
  const named = cached((kind: Kind) =>
    cached((utility: string) => {
      const key = keyOf(kind, utility)
      const found = key === undefined ? [] : utilitiesOf(kind).filter((each) => each.key === key)
      // `--text-color-muted` is for `text-muted` alone, and there it goes before `--color-muted`.
      const exact = found.findLast((each) => each.utility === utility)
      const isShared = ({ name, configKey }: TracedToken) =>
        name.startsWith("--color-") || configKey?.[0] === "spacing"
      return (exact ?? found.find(({ token }) => isShared(token)) ?? found[0])?.token
    }),
  )
  return {
    offered: tokens.filter(({ name }) => !backedBy.has(name)),
    byVariable: new Map(tokens.map((token) => [token.variable ?? token.name, token])),
    byName: new Map(tokens.map((token) => [token.name, token])),
    backedBy,
    namedBy: (kind, utility) => named(kind)(utility),
  }
}
