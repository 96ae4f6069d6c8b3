import { classKeyOf, shortName, tokenAnchor } from "@vitrine/manifest"
import { toPixels } from "@vitrine/tokens/calc"
import { cssReferenceTo, printKey } from "@vitrine/tokens/config-keys"
import type { ReactNode } from "react"
import { ComponentLinks, namesOf } from "../common/component-links.tsx"
import { CopyText } from "../common/copy.tsx"
import { Fold } from "../common/fold.tsx"
import { counted } from "../common/names.ts"
import { setTarget } from "../common/use-target.ts"
import type { Sheet, ShownToken } from "./sheet.ts"

export const isTarget = ({ name, backing = name }: ShownToken, target: string) =>
  [name, backing].map(tokenAnchor).includes(target)

/** The attributes that make an element the target of a token's link. */
export function anchorOf(token: ShownToken, target: string) {
  return {
    id: tokenAnchor(token.name),
    "data-targeted": isTarget(token, target) ? "" : undefined,
    "data-overridden": token.isOverridden ? "" : undefined,
  }
}

interface TokenLinkProps {
  token: ShownToken
  target: string
  label?: string
  className?: string
  children: ReactNode
}

/** A link to a token, which opens and closes its details with no scroll. */
export function TokenLink({ token, target, label, className, children }: TokenLinkProps) {
  const isOpen = isTarget(token, target)
  return (
    <a
      id={token.backing && tokenAnchor(token.backing)}
      className={className}
      href={`#${tokenAnchor(token.name)}`}
      title={[token.name, token.description].filter(Boolean).join("\n")}
      aria-label={label}
      aria-expanded={isOpen}
      onClick={(event) => {
        if (event.metaKey || event.ctrlKey || event.shiftKey) return
        event.preventDefault()
        setTarget(isOpen ? "" : tokenAnchor(token.name))
      }}
    >
      {children}
    </a>
  )
}

export function Marks({ token: { broken, isOverridden } }: { token: ShownToken }) {
  if (!broken && !isOverridden) return null
  return (
    <span className="v-badge" data-tone={isOverridden ? "accent" : "danger"}>
      {isOverridden ? "tried" : "broken"}
    </span>
  )
}

/** A token's name, with its class and its variable to copy. */
export function Identity({ token, sheet, target }: { token: ShownToken; sheet: Sheet; target: string }) {
  const { name, variable = name, className, configKey, description, usedBy = [], origin, file, line } = token
  return (
    <div className="v-identity">
      <div className="v-row">
        <span className="v-token-name" title={file && `${file}:${line}`}>
          {(configKey && classKeyOf(configKey)) || shortName(token)}
        </span>
        {origin === "package" && <span className="v-badge">package</span>}
        <Marks token={token} />
        {sheet.domain !== "colors" && (
          <TokenLink token={token} target={target} className="v-try-link" label={`Try ${shortName(token)}`}>
            Try
          </TokenLink>
        )}
      </div>
      {description && <p className="v-muted">{description}</p>}
      <div className="v-copies">
        {className && <CopyText text={className} />}
        <CopyText text={cssReferenceTo(token)}>{configKey ? printKey(configKey) : variable}</CopyText>
      </div>
      {usedBy.length > 0 && (
        <Fold summary={`Used by ${counted(usedBy.length, "component")}`}>
          <ComponentLinks components={namesOf(sheet.components, usedBy)} />
        </Fold>
      )}
    </div>
  )
}

export const round = (number: number) => Math.round(number * 1000) / 1000

/** "1.5rem · 24px", with `calc()` worked out. */
export function lengthText(value: string): string | undefined {
  const px = /\d(px|rem)/.test(value) ? toPixels(value) : undefined
  return px === undefined || !Number.isFinite(px) ? undefined : `${round(px / 16)}rem · ${round(px)}px`
}

export function Value({
  token: { aliases, paired = {} },
  value,
  mode,
}: {
  token: ShownToken
  value: string
  mode: string
}) {
  return (
    <div className="v-value">
      {value ? (
        <CopyText text={value}>{lengthText(value) ?? value}</CopyText>
      ) : (
        <span>Not set in this mode</span>
      )}
      {Object.entries(paired).map(([property, text]) => (
        <span key={property} className="v-truncate" title={text}>
          {property} {lengthText(text) ?? (text.startsWith("calc") ? round(toPixels(text) ?? 0) : text)}
        </span>
      ))}
      <Chain aliases={aliases?.[mode]} />
    </div>
  )
}

export function Chain({ aliases = [] }: { aliases?: string[] }) {
  return aliases.map((name) => (
    <span key={name} className="v-chain v-truncate" title={name}>
      → {name}
    </span>
  ))
}
