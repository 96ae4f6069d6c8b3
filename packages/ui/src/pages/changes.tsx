import type { Docs, SystemChange } from "@vitrine/manifest"
import { Suspense } from "react"
import { BeforeAndAfter } from "../changes/before-and-after.tsx"
import { pairsOf } from "../changes/pairs.ts"
import { Review } from "../changes/review.tsx"
import { ComponentLinks, namesOf } from "../common/component-links.tsx"
import { DocsLink } from "../common/docs-link.tsx"
import { Fold } from "../common/fold.tsx"
import { editsAmong, type ListedChange, listedChanges } from "../common/listed-changes.ts"
import { counted, modeTitle } from "../common/names.ts"
import { EmptyState, Page, Section } from "../common/page.tsx"
import { componentPath, tokenPath } from "../common/paths.ts"
import { Prose } from "../common/prose.tsx"
import "../changes/changes.css"

const SECTIONS = { token: "Tokens", component: "Components", prop: "Props", screen: "Screens" }
const TONES = { added: "success", removed: "danger", changed: undefined }
const UNFOLDED = 12

export function ChangesPage({ docs }: { docs: Docs }) {
  const { comparison, manifest } = docs
  if (!comparison.baseline) {
    return (
      <Page title="Changes">
        <EmptyState title="There is nothing to compare with">
          <p>
            <Prose text={comparison.missing} />
          </p>
        </EmptyState>
      </Page>
    )
  }

  const { commit, description, subject, caveat } = comparison.baseline
  const changes = listedChanges(manifest, comparison)
  const edits = editsAmong(manifest, changes)
  const breaking = changes.filter((change) => change.breaking).length
  const { review } = comparison
  const pairs = pairsOf(manifest, comparison.changes, review?.items ?? [])
  const tokenChanges = comparison.changes
    .filter(({ kind }) => kind === "token")
    .map(({ name, change, before, pairedBefore }) => ({ name, change, before, pairedBefore }))
  return (
    <Page
      title="Changes"
      badges={
        breaking > 0 && (
          <span className="v-badge" data-tone="danger">
            {breaking} breaking
          </span>
        )
      }
      lead={
        <>
          <p>
            Compared with {description}: <code className="v-code">{commit.slice(0, 7)}</code> {subject}
          </p>
          {caveat && (
            <p className="v-caveat" data-tone="warning">
              {caveat}
            </p>
          )}
        </>
      }
    >
      {review && !review.items && (
        <p className="v-caveat" data-tone="warning">
          <Prose text={`There is no before and after. ${review.missing}`} />
        </p>
      )}
      {changes.length + pairs.length === 0 && (
        <EmptyState title="Nothing differs from that commit">
          <p>Edits to tokens, components and props will be listed here, with what they affect.</p>
        </EmptyState>
      )}
      {pairs.length > 0 && (
        <div id="before-and-after">
          <Suspense>
            <Review
              {...{ pairs, tokenChanges }}
              modes={manifest.modes}
              site={{ route: docs.route, switches: manifest.theme.switches }}
              isGuessed={caveat !== undefined}
            />
          </Suspense>
        </div>
      )}
      {Object.entries(SECTIONS).map(([kind, title]) => {
        const own = edits
          .filter((change) => change.kind === kind)
          .sort((a, b) => Number(b.breaking) - Number(a.breaking))
        return (
          own.length > 0 && (
            <Section key={kind} title={title}>
              <ul className="v-card v-list">
                {own.map((change) => (
                  <Change
                    key={`${change.name} ${change.slug} ${change.details}`}
                    change={change}
                    docs={docs}
                  />
                ))}
              </ul>
            </Section>
          )
        )
      })}
    </Page>
  )
}

function onlyIn({ before, after }: SystemChange, modes: string[]): string {
  const differing = modes.filter((mode) => before?.[mode] !== after?.[mode])
  return differing.length < modes.length ? differing.map((mode) => modeTitle(mode, modes)).join(", ") : ""
}

function Change({ change, docs: { manifest } }: { change: ListedChange; docs: Docs }) {
  const { kind, name, slug, details, aliases } = change
  const contrast = [...new Set([change, ...aliases].flatMap((each) => each.contrast ?? []))]
  const affects = [...new Set([change, ...aliases].flatMap((each) => each.affects))]
  const to = slug ? componentPath({ slug }) : change.domain && change.after && tokenPath(change.domain, name)
  const affected = namesOf(manifest.components, affects)
  const screens = kind === "screen" ? [] : namesOf(manifest.screens ?? [], affects)
  const notes =
    kind === "token"
      ? details.filter((detail) => !manifest.modes.some((mode) => detail.startsWith(`${mode}: `)))
      : details
  return (
    <li className="v-change">
      <div className="v-row">
        <h3 className="v-change-name">
          {to ? (
            <DocsLink to={to} className="v-link">
              {name}
            </DocsLink>
          ) : (
            name
          )}
        </h3>
        <span className="v-badge" data-tone={TONES[change.change]}>
          {change.change}
        </span>
        {change.breaking && (
          <span className="v-badge" data-tone="danger">
            breaking
          </span>
        )}
      </div>
      {kind === "token" && <BeforeAndAfter change={change} modes={manifest.modes} />}
      {notes.map((note) => (
        <p key={note} className="v-muted">
          {note}
        </p>
      ))}
      {contrast.map((warning) => (
        <p key={warning} className="v-caveat" data-tone="danger">
          {warning}
        </p>
      ))}
      {aliases.length > 0 && (
        <Fold
          summary={aliases.length === 1 ? "1 alias follows it" : `${aliases.length} aliases follow it`}
          open={aliases.length <= UNFOLDED}
        >
          <ul className="v-followers">
            {aliases.map((alias) => (
              <li key={alias.name}>
                <DocsLink to={tokenPath(alias.domain ?? "other", alias.name)} className="v-link">
                  {alias.name}
                </DocsLink>{" "}
                <span className="v-muted">{onlyIn(alias, manifest.modes)}</span>
              </li>
            ))}
          </ul>
        </Fold>
      )}
      {affected.length > 0 && (
        <Fold summary={`Affects ${counted(affected.length, "component")}`} open={affected.length <= UNFOLDED}>
          <ComponentLinks components={affected} />
        </Fold>
      )}
      {screens.length > 0 && (
        <Fold summary={`Affects ${counted(screens.length, "screen")}`} open={screens.length <= UNFOLDED}>
          <ComponentLinks components={screens} />
        </Fold>
      )}
    </li>
  )
}
