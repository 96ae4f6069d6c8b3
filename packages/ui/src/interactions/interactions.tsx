import type { Example, PlayGlobals, PlayState, PlayStep, View } from "@vitrine/manifest"
import { useEffect, useRef, useState } from "react"
import { CodeBlock } from "../common/code-block.tsx"
import { Glyph, type GlyphName } from "../common/glyph.tsx"
import { counted } from "../common/names.ts"
import { SourceLink } from "../common/source-link.tsx"
import { playCode } from "./play-code.ts"
import { recordSteps } from "./record-steps.ts"

export interface InteractionsProps {
  example: Example
  isTyped: boolean
  sourceUrl?: string
  /** The preview's frame, once its page has reported anything. */
  frame: HTMLIFrameElement | undefined
  play: PlayState | undefined
  /** Loads the preview again, so that it starts fresh. */
  onRestart(play: View["play"]): void
}

const VERDICTS: Record<PlayState["status"], { text: string; tone?: string }> = {
  running: { text: "Running" },
  paused: { text: "Paused", tone: "warning" },
  passed: { text: "Passed", tone: "success" },
  failed: { text: "Failed", tone: "danger" },
}

/** The steps of an example's `play` function, and a recorder that writes a new one. */
export default function Interactions(props: InteractionsProps) {
  const { example, frame, play, onRestart } = props
  const [isRecording, setRecording] = useState(false)
  const [recorded, setRecorded] = useState<string[]>()
  const page = frame?.contentDocument
  useEffect(() => (isRecording && page ? recordSteps(page, setRecorded) : undefined), [isRecording, page])

  const controls = () => (frame?.contentWindow as PlayGlobals | null | undefined)?.vitrinePlay
  function restart(mode: View["play"], records = false) {
    setRecording(records)
    setRecorded(records ? [] : undefined)
    onRestart(mode)
  }
  const status = play?.status
  const verdict = status && VERDICTS[status]
  const steps = play?.steps.filter(({ isGroup }) => !isGroup) ?? []

  return (
    <div className="v-interactions">
      <div className="v-interactions-bar">
        <p role="status" className="v-row">
          {isRecording ? (
            <strong className="v-row" data-tone="danger">
              {page ? "Recording" : "Loading the preview"}
            </strong>
          ) : recorded ? (
            <strong>Recorded {counted(recorded.length, "step")}</strong>
          ) : verdict ? (
            <>
              <strong className="v-row" data-tone={verdict.tone}>
                {verdict.text}
              </strong>
              <span className="v-muted">{counted(steps.length, "step")}</span>
            </>
          ) : (
            <span className="v-muted">
              {!example.hasPlay ? "No play function" : frame ? "Not run" : "Loading the preview"}
            </span>
          )}
        </p>
        <div className="v-row">
          {example.hasPlay && !isRecording && (
            <>
              {/* One button, so that the keyboard's focus stays on it as its job changes. */}
              <Action
                glyph={status === "running" ? "pause" : status === "paused" ? "play" : "reset"}
                label={status === "running" ? "Pause" : status === "paused" ? "Resume" : "Run again"}
                onClick={() =>
                  status === "running"
                    ? controls()?.pause()
                    : status === "paused"
                      ? controls()?.resume()
                      : restart(undefined)
                }
              />
              <Action
                glyph="step"
                label={status === "running" || status === "paused" ? "Next step" : "Step through"}
                onClick={() =>
                  status === "running" || status === "paused" ? controls()?.step() : restart("paused")
                }
              />
            </>
          )}
          <Action
            glyph={isRecording ? "stop" : "record"}
            label={isRecording ? "Stop recording" : "Record steps"}
            onClick={() => (isRecording ? setRecording(false) : restart("off", true))}
          />
        </div>
      </div>
      {recorded?.length ? (
        <CodeBlock code={playCode(example, recorded, props.isTyped)} label="the play function" />
      ) : isRecording ? (
        <p className="v-panel-note">
          Click and type in the preview. Each action becomes a line of a play function.
        </p>
      ) : play && !recorded ? (
        <Steps play={play} sourceUrl={props.sourceUrl} />
      ) : (
        !example.hasPlay && (
          <p className="v-panel-note">
            A play function uses the example as a person would, and <code>vitrine test</code> runs it. Record
            your clicks and typing to start one.
          </p>
        )
      )}
    </div>
  )
}

function Action({ glyph, label, onClick }: { glyph: GlyphName; label: string; onClick(): void }) {
  return (
    <button type="button" className="v-button" data-quiet="" onClick={onClick}>
      <Glyph name={glyph} />
      {label}
    </button>
  )
}

const MARKS: Record<PlayStep["status"], { glyph: GlyphName; tone?: string }> = {
  waiting: { glyph: "arrow-right", tone: "warning" },
  running: { glyph: "chevron-right" },
  passed: { glyph: "check", tone: "success" },
  failed: { glyph: "close", tone: "danger" },
}

function Steps({ play: { steps, failure, status }, sourceUrl }: { play: PlayState; sourceUrl?: string }) {
  const list = useRef<HTMLOListElement>(null)
  useEffect(() => {
    // Only the list scrolls, and not the page.
    if (status !== "passed") list.current?.scrollTo({ top: list.current.scrollHeight })
  }, [steps.length, status])
  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <ol ref={list} className="v-steps" aria-label="Steps" tabIndex={0}>
        {steps.map(({ title, depth, isGroup, status, at }, index) => (
          <li key={index} className="v-step" data-status={status} style={{ paddingLeft: 16 + depth * 20 }}>
            <span className="v-step-mark" data-tone={MARKS[status].tone} role="img" aria-label={status}>
              <Glyph name={MARKS[status].glyph} size={14} />
            </span>
            {isGroup ? <strong>{title}</strong> : <code>{title}</code>}
            {at && (
              <span className="v-muted" title={at.file}>
                line {at.line}
              </span>
            )}
          </li>
        ))}
      </ol>
      {failure && (
        <div className="v-step-failure" role="alert">
          {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
          <pre tabIndex={0}>{failure.message}</pre>
          {failure.at && <SourceLink sourceUrl={sourceUrl} {...failure.at} />}
        </div>
      )}
    </>
  )
}
