import {
  type Component,
  type Example,
  exampleSnippet,
  type PlayState,
  type StageMessage,
  type View,
} from "@vitrine/manifest"
import { lazy, type ReactNode, Suspense, useState } from "react"
import { CodeBlock } from "../common/code-block.tsx"
import type { SetQuery } from "../common/use-query.ts"
import { Preview } from "../preview/preview.tsx"
import { Accessibility, type PreviewStatus } from "./accessibility.tsx"
import { Controls } from "./controls.tsx"
import { EventLog, type LoggedEvent, withEvent } from "./event-log.tsx"
import { ExampleOrigin } from "./example-origin.tsx"
import { opensOverlay } from "./frame-size.ts"
import type { PreviewOf } from "./sheets.tsx"
import { Tabs } from "./tabs.tsx"
import { INSPECT_BUTTON } from "./toolbar.tsx"
import type { PropState } from "./use-props.ts"
import type { ViewSettings } from "./view-settings.ts"
import "./interactions.css"
import "./playground.css"

const Inspector = lazy(() => import("../inspect/inspector.tsx"))
const Interactions = lazy(() => import("../interactions/interactions.tsx"))

const MIN_HEIGHT = 380
const OVERLAY_HEIGHT = 500
const MAX_HEIGHT = 640

interface PlaygroundProps {
  component: Component
  example: Example | undefined
  props: PropState
  iconImports: Record<string, string>
  settings: ViewSettings
  toolbar: ReactNode
  sourceUrl?: string
  previewOf: PreviewOf
  previewStatus: PreviewStatus | undefined
  onStatus: (previewStatus: PreviewStatus) => void
  tab: string | null
  setQuery: SetQuery
}

/** The live preview, with its controls beside it and its code, events and accessibility below. */
export function Playground(playground: PlaygroundProps) {
  const { component, example, props, settings, previewOf, previewStatus } = playground
  const [events, setEvents] = useState<LoggedEvent[]>([])
  const [second, setSecond] = useState<PreviewStatus>()
  /** What the preview's current page has reported. */
  const [live, setLive] = useState<{ frame: HTMLIFrameElement; play?: PlayState }>()
  const [restart, setRestart] = useState<{ count: number; example?: string; play?: View["play"] }>({
    count: 0,
  })
  const play = restart.example === example?.id ? restart.play : undefined
  // The preview grows to fit and never shrinks, so that the page does not move with every change of a control.
  const [height, setHeight] = useState(
    example?.room === "page" ? MAX_HEIGHT : example && opensOverlay(example) ? OVERLAY_HEIGHT : MIN_HEIGHT,
  )

  function onMessage(message: StageMessage, frame: HTMLIFrameElement) {
    if (message.vitrine === "event") {
      const time = new Date().toLocaleTimeString("en-GB")
      setEvents((log) => withEvent(log, { ...message, time }))
    } else if (message.vitrine === "size") {
      const scale = frame.getBoundingClientRect().width / frame.offsetWidth || 1
      setHeight((before) => Math.min(MAX_HEIGHT, Math.max(before, Math.ceil(message.height * scale))))
    }
  }

  const preview = previewOf(`${component.name} preview`, {
    example: play ? example?.id : settings.example,
    play,
  })
  const code = example && (
    <>
      <CodeBlock
        code={exampleSnippet(
          example,
          props.controls,
          { ...component.presets, ...props.values },
          playground.iconImports,
        )}
        label="the JSX"
      />
      <ExampleOrigin example={example} sourceUrl={playground.sourceUrl} />
    </>
  )
  return (
    <div className="v-card v-playground">
      {playground.toolbar}
      <div className="v-stages">
        <Preview
          key={restart.count}
          {...preview}
          loading="eager"
          width={settings.width}
          height={height}
          onMessage={(message, frame) => {
            if (message.vitrine === "status") playground.onStatus({ ...message, frame })
            if (message.vitrine === "ready") setLive(undefined)
            if (message.vitrine === "status") setLive((known) => known ?? { frame })
            if (message.vitrine === "play") setLive({ frame, play: message })
            onMessage(message, frame)
          }}
        />
        {settings.compare && (
          <Preview
            {...previewOf(`${component.name} in a second mode`, { mode: settings.compare })}
            loading="eager"
            width={settings.width}
            height={height}
            onMessage={(message, frame) => {
              if (message.vitrine === "status") setSecond({ ...message, frame })
              onMessage(message, frame)
            }}
          />
        )}
      </div>
      {settings.inspect ? (
        <Suspense fallback={<div className="v-controls" />}>
          <Inspector
            slug={component.slug}
            previews={[previewStatus, settings.compare ? second : undefined].flatMap((each) =>
              each?.status === "shown" ? each : [],
            )}
            chosen={settings.inspect.chosen}
            onChoose={(index) => playground.setQuery({ _inspect: String(index) }, "replace")}
            opener={INSPECT_BUTTON}
            onClose={() => playground.setQuery({ _inspect: undefined })}
          />
        </Suspense>
      ) : (
        <Controls component={component} example={example} props={props} />
      )}
      <Tabs
        label="About the preview"
        value={playground.tab}
        onChange={(id) => playground.setQuery({ _tab: id === "code" ? undefined : id }, "replace")}
        tabs={[
          { id: "code", title: "Code", content: code ?? <p className="v-panel-note">It has no example.</p> },
          {
            id: "events",
            title: "Events",
            count: events[0]?.number,
            content: <EventLog events={events} onClear={() => setEvents([])} />,
          },
          {
            id: "interactions",
            title: "Interactions",
            count: live?.play?.steps.filter(({ isGroup }) => !isGroup).length,
            content: example ? (
              <Suspense>
                <Interactions
                  key={example.id}
                  {...{ example, frame: live?.frame, play: live?.play }}
                  isTyped={/\.tsx?$/.test(component.file)}
                  sourceUrl={playground.sourceUrl}
                  onRestart={(next) => {
                    setLive(undefined)
                    setRestart({ count: restart.count + 1, example: example.id, play: next })
                  }}
                />
              </Suspense>
            ) : (
              <p className="v-panel-note">It has no example.</p>
            ),
          },
          {
            id: "accessibility",
            title: "Accessibility",
            content: (
              <Accessibility previewStatus={previewStatus} query={`${preview.query} ${settings.width}`} />
            ),
          },
        ]}
      />
    </div>
  )
}
