import type { Example } from "@vitrine/manifest"
import { useBrowserUrl } from "../common/docs-link.tsx"
import { Glyph } from "../common/glyph.tsx"
import { Select } from "../common/inputs.tsx"
import { useOverrideEntries, withOverrides } from "../common/override-entries.ts"
import type { SetQuery } from "../common/use-query.ts"
import { ModePicker } from "../preview/modes.tsx"
import type { ViewSettings } from "./view-settings.ts"
import { WidthPicker } from "./width-picker.tsx"
import type { Width } from "./widths.ts"

export const INSPECT_BUTTON = "v-inspect-button"

const REQUEST_CHOICES = [
  { value: "", label: "Loaded" },
  { value: "loading", label: "Loading" },
  { value: "empty", label: "Empty" },
  { value: "failed", label: "Failed" },
]

interface ToolbarProps {
  examples: Example[]
  modes: string[]
  widths: Width[]
  /** Includes the example and the mode that the stage shows, even if the URL names neither. */
  settings: ViewSettings
  makesRequests: boolean
  /** The path and query of the preview alone. */
  alone: string
  setQuery: SetQuery
}

export function Toolbar({ examples, modes, widths, settings, makesRequests, alone, setQuery }: ToolbarProps) {
  const { example, requests, mode, compare, width, inspect } = settings
  return (
    <div className="v-toolbar">
      {examples.length > 1 && (
        <Select
          label="Example"
          choices={examples.map(({ id, title, isTestOnly }) => ({
            value: id,
            label: isTestOnly ? `Test: ${title}` : title,
          }))}
          value={example}
          onChange={(_example) => setQuery({ _example, _inspect: inspect && "true" })}
        />
      )}
      {(makesRequests || requests) && (
        <Select
          label="Requests"
          choices={REQUEST_CHOICES}
          value={requests ?? ""}
          // The example goes into the URL, so that the stage does not skip it for being blank or flawed in that state.
          onChange={(state) => setQuery({ _requests: state || undefined, _example: example })}
        />
      )}
      <ModeGroup {...{ modes, mode, compare, setQuery }} />
      <div className="v-toolbar-group v-toolbar-end">
        <WidthPicker widths={widths} value={width} onChange={(px) => setQuery({ _width: px || undefined })} />
        <button
          id={INSPECT_BUTTON}
          type="button"
          className="v-button"
          data-quiet=""
          aria-label="Inspect"
          aria-pressed={inspect !== undefined}
          onClick={() => setQuery({ _inspect: inspect ? undefined : "true" })}
        >
          <Glyph name="inspect" size={16} />
          <span className="v-toolbar-label">Inspect</span>
        </button>
        <a
          className="v-button"
          data-quiet=""
          href={withOverrides(useBrowserUrl(alone), useOverrideEntries())}
          target="_blank"
          rel="noreferrer"
          title="Open the preview alone"
        >
          <Glyph name="external" size={16} />
          <span className="v-visually-hidden">Open the preview alone</span>
        </a>
      </div>
    </div>
  )
}

type ModeGroupProps = Pick<ToolbarProps, "modes" | "setQuery"> & Pick<ViewSettings, "mode" | "compare">

/** A mode, and on request a second one beside it. */
export function ModeGroup({ modes, mode = "default", compare, setQuery }: ModeGroupProps) {
  if (modes.length < 2) return null
  return (
    <div className="v-toolbar-group">
      <ModePicker modes={modes} value={mode} onChange={(_mode) => setQuery({ _mode })} />
      <button
        type="button"
        className="v-button"
        data-quiet=""
        aria-label="Compare two modes"
        title="Compare two modes"
        aria-pressed={compare !== undefined}
        onClick={() =>
          setQuery(compare ? { _compare: undefined } : { _mode: mode, _compare: opposite(mode, modes) })
        }
      >
        <Glyph name="columns" />
      </button>
      {compare && (
        <ModePicker
          label="Second mode"
          modes={modes}
          value={compare}
          onChange={(_compare) => setQuery({ _compare })}
        />
      )}
    </div>
  )
}

/** The same theme's light or dark, or else any other mode. */
function opposite(mode: string, modes: string[]): string | undefined {
  const light = mode.replace(/\+?dark$/, "") || "default"
  const twin = light === mode ? `${mode}+dark`.replace("default+", "") : light
  return modes.includes(twin) ? twin : modes.find((other) => other !== mode)
}
