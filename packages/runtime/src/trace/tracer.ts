import type { StyleTrace, TokenRead, TracedToken, Tracer, WinningDeclaration } from "@vitrine/manifest"
import { cached } from "./cached.ts"
import { classOf, readCascade, type Styled, type Winner } from "./cascade.ts"
import { kindOf } from "./kinds.ts"
import { literalChecker } from "./outside.ts"
import { followsText } from "./properties.ts"
import { readsOf } from "./reads.ts"
import { indexTokens } from "./token-index.ts"
import { substituted, termsOf } from "./values.ts"

const indexOf = cached(indexTokens)

/**
 * Maps the elements of a document, as it is now, to their tokens. Literals are compared with the tokens'
 * values in `mode`.
 */
export function createTracer(page: Document, tokens: TracedToken[], mode = "default"): Tracer<Element> {
  const index = indexOf(tokens)
  const styledOf = readCascade(page)
  const checkLiteral = literalChecker(index.offered, mode)
  const checkApplied = literalChecker(
    index.offered.filter(({ applied }) => applied),
    mode,
  )

  function traceOne(styled: Styled, property: string): StyleTrace {
    const value = styled.computed(property)
    const winner = styled.winner(property)
    const isUnset = !winner || winner.value === "initial" || termsOf(winner).length === 0
    const isText = isUnset && followsText(property) && value === styled.computed("color")
    const reads = mainFirst(property, readsOf(index, styled, isText ? "color" : property))
    const trace = { property, value, declaration: winner && describe(winner, styled), tokens: reads }
    // The root's size and line height are what the scale is measured in.
    const isBase = winner?.on.element === page.documentElement && /^(font-size|line-height)$/.test(property)
    if (isUnset || isBase || reads.length > 0) return trace
    const written = substituted(termsOf(winner), winner.on)
    const em = Number.parseFloat(styled.computed("font-size"))
    const literal = { property, written, computed: value, em }
    // Tailwind 3's `@apply` leaves nothing of a token but its value.
    const isOfRule = winner.selector && !classOf(winner)?.includes("[")
    const { nearest } = (isOfRule && checkApplied(literal)) || {}
    // A font is compared by its first family, so no match of one is exact.
    if (nearest && (nearest.confidence === "exact" || property === "font-family"))
      return { ...trace, tokens: [{ token: nearest.token, aliases: [], compiled: true }] }
    return { ...trace, outside: checkLiteral(literal) }
  }

  /** Each token once, with those of the property's own domain first. */
  function mainFirst(property: string, reads: TokenRead[]): TokenRead[] {
    const isMain = ({ token }: TokenRead) =>
      Number(kindOf(property)?.domains.some((domain) => domain === index.byName.get(token)?.domain) ?? false)
    return reads
      .filter((read, at) => reads.findIndex(({ token }) => token === read.token) === at)
      .map((read) => (read.token === "--spacing" && !("times" in read) ? { ...read, times: 1 } : read))
      .sort((a, b) => isMain(b) - isMain(a))
  }

  return {
    trace(element, properties, pseudo) {
      const styled = styledOf(element, pseudo)
      return properties.map((property) => traceOne(styled, property))
    },
  }
}

function describe(winner: Winner, styled: Styled): WinningDeclaration {
  let inherited = 0
  for (let at: Styled | undefined = styled; at && at !== winner.on; at = at.parent) inherited++
  const { property, value, selector } = winner
  return {
    property,
    value,
    className: classOf(winner),
    selector: selector?.text,
    inherited: inherited || undefined,
  }
}
