import type { NearestToken, StyleTrace, TokenRead } from "@vitrine/manifest"
import { cssReferenceTo } from "@vitrine/tokens/config-keys"
import { useState } from "react"
import { CopyText } from "../common/copy.tsx"
import { DocsLink } from "../common/docs-link.tsx"
import { Glyph } from "../common/glyph.tsx"
import { tokenPath } from "../common/paths.ts"
import { Swatch } from "../common/swatch.tsx"
import { TokenEditor } from "../overrides/token-editor.tsx"
import type { Row, RowGroup } from "./rows.ts"
import type { Tools } from "./use-tools.ts"
import { amountText, classOf, hexOf, valueText } from "./wording.ts"

interface Shared {
  tools: Tools
  mode: string
}

export function StyleRows({ groups, ...shared }: Shared & { groups: RowGroup[] }) {
  if (groups.length === 0)
    return <p className="v-inspect-note">It has no colour, text, spacing or shape of its own.</p>
  return groups.map(({ title, rows }) => (
    <section key={title} className="v-inspect-group">
      <h3>{title}</h3>
      <ul>
        {rows.map((row) => (
          <StyleRow key={row.properties.join()} row={row} {...shared} />
        ))}
      </ul>
    </section>
  ))
}

function StyleRow({ row: { label, trace }, ...shared }: Shared & { row: Row }) {
  const { declaration, tokens, outside } = trace
  const note = sourceNote(trace)
  return (
    <li className="v-inspect-row" data-property={trace.property}>
      <Value label={label} value={valueText(trace)} />
      {tokens.map((read) => (
        <Read key={read.token} read={read} {...shared} />
      ))}
      {tokens.length === 0 && declaration?.className && <ClassName name={declaration.className} />}
      {note && (
        <p className="v-inspect-source v-truncate" title={declaration?.selector}>
          {note}
        </p>
      )}
      {outside && <Outside nearest={outside.nearest} {...shared} />}
    </li>
  )
}

function Value({ label, value }: { label: string; value: string }) {
  return (
    <div className="v-inspect-line">
      <span className="v-inspect-label">{label}</span>
      <span className="v-inspect-value">
        {value.startsWith("#") && <Swatch color={value} />}
        <CopyText text={value} />
      </span>
    </div>
  )
}

function ClassName({ name }: { name: string }) {
  return (
    <span className="v-inspect-class">
      <CopyText text={name} />
    </span>
  )
}

/** A note on where a value comes from, beyond what its class says. */
function sourceNote(trace: StyleTrace): string {
  const { declaration, tokens } = trace
  if (!declaration) return tokens.length > 0 ? "Follows the text" : "The browser's default"
  const { inherited, selector } = declaration
  if (classOf(trace)) return inherited ? "Inherited" : ""
  if (!selector) return inherited ? "Inherited from an inline value" : "Set inline"
  return `${inherited ? "Inherited from" : "Set by"} ${selector}`
}

function TokenName({ read, tools }: { read: TokenRead | NearestToken; tools: Tools }) {
  const amount = amountText(read)
  return (
    <span className="v-inspect-token">
      <CopyText text={cssReferenceTo(tools.tokenOf(read.token) ?? { name: read.token })}>
        {read.token}
      </CopyText>
      {amount && <span className="v-inspect-amount">{amount}</span>}
    </span>
  )
}

function Read({ read, tools, mode }: Shared & { read: TokenRead }) {
  const [isEditing, setEditing] = useState(false)
  const token = tools.tokenOf(read.token)
  return (
    <>
      {read.followsText && (
        <div className="v-inspect-chain">
          {read.followsText.className && <ClassName name={read.followsText.className} />}
          <span className="v-inspect-source">follows the text:</span>
        </div>
      )}
      <div className="v-inspect-read">
        <div className="v-inspect-chain">
          {read.className && <ClassName name={read.className} />}
          <TokenName read={read} tools={tools} />
          {read.aliases.map((alias) => (
            <span key={alias} className="v-inspect-alias">
              <Glyph name="arrow-right" size={10} />
              <CopyText text={`var(${alias})`}>{alias}</CopyText>
            </span>
          ))}
        </div>
        <button
          type="button"
          className="v-inspect-try"
          aria-label={`Try another value for ${read.token}`}
          aria-expanded={isEditing}
          onClick={() => setEditing(!isEditing)}
        >
          Try
        </button>
      </div>
      {isEditing && token && (
        <div className="v-inspect-editor">
          <TokenEditor name={token.name} modes={[mode]} />
          <DocsLink className="v-link" to={tokenPath(token.domain, token.name)}>
            Open the token's page
          </DocsLink>
        </div>
      )}
    </>
  )
}

function Outside({ nearest, tools }: Shared & { nearest: NearestToken | undefined }) {
  const isColor = nearest && tools.tokenOf(nearest.token)?.domain === "colors"
  return (
    <div className="v-inspect-outside">
      <p className="v-inspect-line" data-tone="warning">
        <Glyph name="alert" size={12} />
        Outside the system
      </p>
      {nearest && (
        <>
          <Value
            label={nearest.confidence === "exact" ? "Same as" : "Nearest"}
            value={(isColor && hexOf(nearest.value)) || nearest.value}
          />
          <TokenName read={nearest} tools={tools} />
        </>
      )}
    </div>
  )
}
