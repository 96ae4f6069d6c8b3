"use client"

import { type Component, type Example, encodeProps, encodeView, modeOfTheme } from "@vitrine/manifest"
import { type ReactNode, useState } from "react"
import { useQuery } from "../common/use-query.ts"
import { useMode } from "../preview/modes.tsx"
import { previewPath } from "../preview/preview.tsx"
import type { PreviewStatus } from "./accessibility.tsx"
import { ComponentFrame } from "./component-frame.tsx"
import { Examples } from "./examples.tsx"
import { FlawNotice } from "./flaw-notice.tsx"
import { LinkNotices, SenderWarning } from "./link-notices.tsx"
import { Problem, RendersNothing, Starter } from "./no-preview.tsx"
import { Playground } from "./playground.tsx"
import { PropsTables } from "./props-tables.tsx"
import { type PreviewOf, States, Variants } from "./sheets.tsx"
import { starterOf } from "./starter.ts"
import { Toolbar } from "./toolbar.tsx"
import { useProps } from "./use-props.ts"
import { readViewSettings } from "./view-settings.ts"
import type { Width } from "./widths.ts"

interface ComponentViewProps {
  component: Component
  modes: string[]
  widths: Width[]
  /** The import of each of the app's icons, by its name, if it has a prop for one. */
  icons: Record<string, string>
  sourceUrl?: string
  /** More badges beside the title. */
  badges?: ReactNode
  /** More buttons in the header. */
  actions?: ReactNode
  /** A section before the props. */
  guideline?: ReactNode
  /** More sections, after the props. */
  children?: ReactNode
}

export function ComponentView({
  component,
  modes,
  widths,
  icons,
  guideline,
  children,
  ...header
}: ComponentViewProps) {
  const { sourceUrl } = header
  const { slug, name, examples, problem, neverDraws } = component
  const [query, setQuery] = useQuery()
  const props = useProps(component, Object.keys(icons), query, setQuery)
  const settings = readViewSettings(query, component, modes)
  const docsMode = useMode(modes, query)
  const [previewStatus, setPreviewStatus] = useState<PreviewStatus>()
  const example =
    examples.find(({ id }) => id === (settings.example ?? previewStatus?.example)) ?? examples[0]
  // A story's own theme gives way only to a mode that the viewer has chosen.
  const modeOf = (shown?: Example) => settings.mode ?? modeOfTheme(shown?.theme, modes) ?? docsMode
  const mode = modeOf(example)

  const previewOf: PreviewOf = (title, view) => ({
    slug,
    title,
    trusted: props.trusted,
    query: String(
      new URLSearchParams([
        ...encodeProps(props.controls, props.values),
        ...encodeView({ example: example?.id, mode, requests: settings.requests, ...view }),
      ]),
    ),
  })

  // With an example or a prop chosen, a failure does not mean that the other examples fail too.
  const isDefaultView = !settings.example && Object.keys(props.values).length === 0
  const noneWorks = isDefaultView && (previewStatus?.status === "error" || previewStatus?.status === "blank")
  const hasSheets = example && !noneWorks && previewStatus?.status !== "skipped"

  return (
    <ComponentFrame
      component={component}
      example={example}
      {...header}
      actions={
        <>
          {header.actions}
          <SenderWarning names={props.heldForOthers} />
        </>
      }
    >
      {problem ? (
        <Problem name={name} problem={problem} />
      ) : neverDraws ? (
        <RendersNothing name={name} reason={neverDraws} />
      ) : (
        <>
          <LinkNotices props={props} ignored={settings.ignored} />
          <Playground
            {...{ component, example, props, settings, sourceUrl, previewOf, previewStatus, setQuery }}
            iconImports={icons}
            tab={query.get("_tab")}
            onStatus={setPreviewStatus}
            toolbar={
              <Toolbar
                {...{ examples, modes, widths, setQuery }}
                settings={{ ...settings, example: example?.id, mode: mode ?? previewStatus?.mode }}
                makesRequests={Boolean(previewStatus?.makesRequests)}
                alone={`${previewPath(slug)}?${previewOf(name).query}`}
              />
            }
          />
          {previewStatus?.flaws?.[0] && (
            <FlawNotice
              flaws={previewStatus.flaws}
              starter={isDefaultView ? starterOf(component).file : undefined}
            />
          )}
          {noneWorks && <Starter component={component} cause={previewStatus.message} />}
          {hasSheets && (
            <>
              <Variants
                controls={props.controls}
                props={component.props}
                {...{ previewOf, query, setQuery }}
              />
              <States example={example} previewOf={previewOf} />
              <Examples
                examples={examples.filter((other) => other !== example && !other.isTestOnly)}
                {...{ slug, modeOf, sourceUrl }}
              />
            </>
          )}
        </>
      )}
      {guideline}
      <PropsTables component={component} />
      {children}
    </ComponentFrame>
  )
}
