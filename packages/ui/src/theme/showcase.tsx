import { encodeView } from "@vitrine/manifest"
import { isDarkMode } from "@vitrine/runtime/theme/mode"
import type { TokenTable } from "@vitrine/tokens/overrides"
import { type CSSProperties, memo, type ReactNode, useState } from "react"
import { PageFrame } from "../app-pages/page-frame.tsx"
import { browserUrl, DocsLink, useDocsBase } from "../common/docs-link.tsx"
import { Picker, Select } from "../common/inputs.tsx"
import { modeTitle } from "../common/names.ts"
import { Section } from "../common/page.tsx"
import { componentPath } from "../common/paths.ts"
import { useQuery } from "../common/use-query.ts"
import { FittedPreview, Preview } from "../preview/preview.tsx"

export interface Sample {
  slug: string
  name: string
  /** The viewport at which its example is recognisable. */
  width: number
  /** The prop whose options are shown side by side. */
  variants?: string
}

export interface ShowcaseProps {
  samples: Sample[]
  screens: { slug: string; name: string }[]
  pages: string[]
  route: string
  /** The modes to show side by side. */
  modes: string[]
  table: TokenTable
}

/** A page or a screen is rendered at a laptop's width, and scaled down. */
const WIDTH = 1280
const zoomedOut = (by: number) => ({ width: `${100 * by}%`, height: `${100 * by}%`, scale: 1 / by })
const BOTH = "both"

/** The app's own pages, screens and components. Their frames follow the tried values by themselves. */
export function Showcase({ samples, screens, pages, route, modes: all, table }: ShowcaseProps) {
  const [query, setQuery] = useQuery()
  const subjects = [
    ...pages.filter((path) => !path.includes("[")).map((path) => ({ value: path, label: path })),
    ...screens.map(({ slug, name }) => ({ value: slug, label: `${name} screen` })),
  ]
  const subject = subjects.find(({ value }) => value === query.get("_page")) ?? subjects[0]
  const only = all.find((mode) => mode === query.get("_only"))
  const modes = only ? [only] : all
  const titleOf = (mode: string) => modeTitle(mode, table.modes)
  const sides = (render: (mode: string) => ReactNode) => (
    <div className="v-theme-sides" style={{ "--v-sides": modes.length } as CSSProperties}>
      {modes.map((mode) => (
        <div
          key={mode}
          className="v-theme-side"
          style={{ colorScheme: isDarkMode(table.switches, mode) ? "dark" : "light" }}
        >
          {render(mode)}
        </div>
      ))}
    </div>
  )
  return (
    <>
      {subject && (
        <div className="v-card">
          <div className="v-theme-toolbar">
            <Select
              label="Page or screen"
              choices={subjects}
              value={subject.value}
              onChange={(_page) => setQuery({ _page })}
            />
            {all.length > 1 && (
              <Picker
                label="Modes to show"
                choices={[
                  { value: BOTH, label: "Both" },
                  ...all.map((value) => ({ value, label: titleOf(value) })),
                ]}
                value={only ?? BOTH}
                onChange={(mode) => setQuery({ _only: mode === BOTH ? undefined : mode })}
              />
            )}
          </div>
          {sides((mode) => (
            <div className="v-theme-page">
              {subject.value.startsWith("/") ? (
                <AppPage key={subject.value} path={subject.value} {...{ route, mode, table }} />
              ) : (
                <Preview
                  key={subject.value}
                  slug={subject.value}
                  title={`${subject.label} in ${titleOf(mode)}`}
                  query={String(encodeView({ mode }))}
                  width={WIDTH}
                />
              )}
            </div>
          ))}
        </div>
      )}
      {samples.length > 0 && (
        <Section
          title="Components"
          actions={
            <DocsLink to="/components" className="v-button">
              See all in this theme
            </DocsLink>
          }
        >
          <div className="v-card v-theme-samples">
            {sides((mode) =>
              samples.map((sample) => (
                <SampleTile key={sample.slug} sample={sample} mode={mode} modeName={titleOf(mode)} />
              )),
            )}
          </div>
        </Section>
      )}
    </>
  )
}

function AppPage({
  path,
  route,
  mode,
  table,
}: {
  path: string
  route: string
  mode: string
  table: TokenTable
}) {
  const [loads, setLoads] = useState(0)
  const prefix = browserUrl(useDocsBase(), "").slice(0, -route.length)
  return (
    <PageFrame
      key={loads}
      url={location.origin + prefix + path}
      title={`${path} in ${modeTitle(mode, table.modes)}`}
      switches={table.switches}
      mode={mode}
      width={WIDTH}
      onRetry={() => setLoads(loads + 1)}
    />
  )
}

const SampleTile = memo(function SampleTile(props: { sample: Sample; mode: string; modeName: string }) {
  const { sample, mode, modeName } = props
  const { slug, name, width, variants } = sample
  const frame = { slug, title: `${name} in ${modeName}` }
  return (
    <figure className="v-theme-sample" data-wide={variants || width > 640 ? "" : undefined}>
      {variants ? (
        <FittedPreview
          {...frame}
          query={String(encodeView({ mode, matrix: [variants] }))}
          min={120}
          max={360}
        />
      ) : (
        <Preview
          {...frame}
          query={String(encodeView({ mode, thumbnail: true }))}
          frameStyle={zoomedOut(width > 640 ? 1.6 : 1.15)}
          height={width > 640 ? 180 : 140}
          inert
        />
      )}
      <figcaption>
        <DocsLink to={`${componentPath({ slug })}?${encodeView({ mode })}`}>{name}</DocsLink>
      </figcaption>
    </figure>
  )
})
