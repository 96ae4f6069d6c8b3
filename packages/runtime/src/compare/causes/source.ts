import type { StyleTrace, TokenRead } from "@vitrine/manifest"

/** Whether a token's value has changed or, if `paired`, a value that is declared with it, such as a line height. */
export type HasChanged = (token: string, paired: boolean) => boolean

export interface Source {
  /** Follows the word "from", with code between backticks. */
  text: string
  /** The token that was edited, if that is the cause. */
  token?: string
  /** The classes that the element lost or gained, if that is the cause. */
  classes?: string[]
}

const code = (names: string[]) => names.map((name) => `\`${name.replaceAll("`", "'")}\``).join(" ")

/** The edit that changed a property's value. Undefined if its declaration is the same, and the change is a side effect. */
export function sourceOf(before: StyleTrace, after: StyleTrace, hasChanged: HasChanged): Source | undefined {
  const [had, has] = [classesOf(before), classesOf(after)]
  const gone = had.filter((name) => !has.includes(name))
  const come = has.filter((name) => !had.includes(name))
  const read = after.tokens.find(({ className }) => className && come.includes(className)) ?? after.tokens[0]
  const named = read ? ` (${code([read.token])})` : ""
  const classes = [...gone, ...come]
  if (come.length > 0)
    return { classes, text: `${gone.length > 0 ? `${code(gone)} → ` : ""}${code(come)}${named}` }
  if (gone.length > 0) return { classes, text: `dropping ${code(gone)}` }

  for (const later of after.tokens) {
    const earlier = before.tokens.find(({ token }) => token === later.token)
    const token = earlier && editedLink(earlier, later, hasChanged)
    if (token)
      return { token, text: code([token]) + (token === later.token ? "" : ` through ${code([later.token])}`) }
  }

  const { className, selector } = after.declaration ?? before.declaration ?? {}
  if (before.declaration?.value === after.declaration?.value) return undefined
  const rule = className ?? selector
  return { text: (rule ? code([rule]) : "an inline style") + named }
}

function classesOf({ tokens, declaration }: StyleTrace): string[] {
  return [...new Set([declaration, ...tokens].flatMap((each) => each?.className ?? []))]
}

/**
 * Every alias above an edited token changes with it, so the edit is at the last one that has changed.
 * If the two chains diverge, the edit pointed the last shared alias at another token.
 */
function editedLink(before: TokenRead, after: TokenRead, hasChanged: HasChanged): string | undefined {
  const chain = [after.token, ...after.aliases]
  const parting = [before.token, ...before.aliases].findIndex((name, at) => name !== chain[at])
  const shared = parting === -1 ? chain.slice(0, before.aliases.length + 1) : chain.slice(0, parting)
  return shared.findLast((name) => hasChanged(name, after.paired === true && name === after.token))
}
