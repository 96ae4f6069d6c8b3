import { attributeProps, revive, type Values } from "@vitrine/manifest"
import { OPEN_PROPS, SHOW_PROPS } from "@vitrine/manifest/libraries"
import { type Context, Fragment, type ReactNode } from "react"
import { isPlainFunction } from "../adapters/react-elements.ts"
import { CellBoundary } from "../elements/boundary.tsx"
import { changeFirst, mountKey, type Props, withProps } from "../elements/element-tree.ts"
import { OpenedContexts } from "../elements/opened-contexts.tsx"
import { withExtremeContent } from "../elements/stress.ts"
import { UsagePortal } from "../elements/usage-portal.tsx"
import type { ExampleData, ExampleStatics, Modules, PreviewData } from "../examples/live-preview.ts"
import { type Cell, gridOf, type SceneSpec } from "../examples/scene-spec.ts"
import { ServedExample } from "../examples/served.tsx"
import { replayedProps } from "../replay/props.ts"
import { withRecordedProviders } from "../replay/providers.tsx"

interface SceneProps {
  preview: PreviewData
  example: ExampleData
  modules: Modules
  spec: SceneSpec
  /** More props for the component, given those that it has. */
  extraProps?: (props: Props) => Props
  /** The contexts whose values keep the component closed. */
  contexts?: Context<unknown>[]
}

/** An example with the controls applied, once or as a grid. It renders on the server as well. */
export function Scene({ preview, example, modules, spec, extraProps, contexts }: SceneProps) {
  const { Wrapper = Fragment } = modules
  const { Around = Fragment } = staticsOf(modules.Example)
  const Shown = example.caller ? FromCaller : Applied
  const draw = (own: Values = {}) => {
    const values = { ...preview.presets, ...spec.values, ...own }
    const revived = Object.entries(values).map(([name, value]) => [
      name,
      revive(value, preview.controls.find((control) => control.name === name)?.schema),
    ])
    const change = (written: Props) => {
      const props = {
        ...(modules.replay ? replayedProps(modules.replay, written) : written),
        ...Object.fromEntries(revived),
      }
      return { ...(spec.content ? withExtremeContent(props, spec.content) : props), ...extraProps?.(props) }
    }
    return (
      <Wrapper>
        <Around>
          <Shown key={mountKey(values)} {...{ example, modules, change, contexts }} />
        </Around>
      </Wrapper>
    )
  }

  const grid = gridOf(preview, spec)
  if (!grid) return <div {...attributeProps({ size: example.room })}>{draw()}</div>

  // Overlays side by side would cover each other.
  const closed = Object.fromEntries(
    OPEN_PROPS.filter((name) => example.props[name] === true).map((name) => [name, false]),
  )
  const cell = ({ values, forced }: Cell) => (
    <div {...attributeProps({ size: example.room, state: forced })}>
      <CellBoundary resetKey={JSON.stringify(spec)}>{draw({ ...closed, ...values })}</CellBoundary>
    </div>
  )
  if (!grid.columns) {
    return (
      <div {...attributeProps({ grid: "list" })}>
        {grid.rows[0]?.cells.map((item) => (
          <div key={item.label} {...attributeProps({ cell: item.label })}>
            <Label>{item.label}</Label>
            {cell(item)}
          </div>
        ))}
      </div>
    )
  }
  return (
    <div
      {...attributeProps({ grid: "matrix" })}
      style={{ gridTemplateColumns: `repeat(${grid.columns.length + 1}, auto)` }}
    >
      <span />
      {grid.columns.map((label) => (
        <Label key={label}>{label}</Label>
      ))}
      {grid.rows.map((row) => (
        <Fragment key={row.label}>
          <Label>{row.label}</Label>
          {row.cells.map((item) => (
            <div key={item.label} {...attributeProps({ cell: `${row.label} ${item.label}` })}>
              {cell(item)}
            </div>
          ))}
        </Fragment>
      ))}
    </div>
  )
}

function Label({ children }: { children: ReactNode }) {
  return <span {...attributeProps({ label: "" })}>{children}</span>
}

interface ShownProps {
  example: ExampleData
  modules: Modules
  change: (props: Props) => Props
  contexts: SceneProps["contexts"]
}

/**
 * The controls are applied on the side where the component renders, since the server cannot send a function
 * to the browser.
 */
function FromCaller({ example, modules: { Component, Example }, change }: ShownProps) {
  const opened = SHOW_PROPS.filter((name) => example.props[name] === true).map((name) => [name, true])
  const onTop = (real: Props) => change({ ...real, ...Object.fromEntries(opened) })
  if (typeof window === "undefined") {
    return (
      <UsagePortal>
        <Example change={onTop} />
      </UsagePortal>
    )
  }
  return (
    <UsagePortal Component={Component} change={onTop} unfolds={staticsOf(Example).unfolds}>
      {example.caller === "server" ? <ServedExample id={example.id} /> : <Example />}
    </UsagePortal>
  )
}

/** Calls the example as a plain function in order to edit its JSX. Its hooks become this component's. */
function Applied({ modules: { Component, Example, replay }, change, contexts }: ShownProps) {
  "use no memo"
  if (!isPlainFunction(Example)) return <Example />
  const tree = (Example as (props: Props) => ReactNode | Promise<ReactNode>)({})
  const providers = typeof window === "undefined" ? undefined : replay?.providers
  const apply = (node: ReactNode) =>
    changeFirst(withRecordedProviders(node, providers), Component, (element) => {
      const changed = withProps(element, change(element.props))
      return contexts ? (
        <OpenedContexts key={element.key} contexts={contexts}>
          {changed}
        </OpenedContexts>
      ) : (
        changed
      )
    })
  return tree instanceof Promise ? tree.then(apply) : apply(tree)
}

/** On the server, a client module's export has no members to read. */
export const staticsOf = (Example: unknown) => (isPlainFunction(Example) ? Example : {}) as ExampleStatics
