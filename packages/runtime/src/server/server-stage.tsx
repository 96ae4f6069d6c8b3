import { cookies } from "next/headers"
import { Suspense } from "react"
import { DEPLOYED } from "../examples/deployed.ts"
import {
  type LivePreview,
  type Loader,
  loadModules,
  loadReplay,
  type PreviewData,
} from "../examples/live-preview.ts"
import { readQuery } from "../examples/scene-spec.ts"
import { TRUST } from "../guard/state.ts"
import { Scene } from "../stage/scene.tsx"
import { ServerFrame } from "./server-frame.tsx"

export { Narrowed } from "../elements/narrowed.tsx"
export { paramsOf, ServerCallers } from "./server-callers.tsx"

interface ServerStageProps {
  preview: LivePreview
  component: Loader
  searchParams: Promise<Record<string, string>>
}

/** The preview of a component that needs the server. It renders for a request, never in a build. */
export function ServerStage(props: ServerStageProps) {
  const { wrapper: _, icons: __, before: ___, examples, ...rest } = props.preview
  const data = {
    ...rest,
    examples: examples.map(({ load: _, loadReplay: __, loadInBrowser: ___, ...example }) => example),
  }
  if (DEPLOYED && !data.serverPreviews) return <ServerFrame preview={data} />
  return (
    <Suspense>
      <Requested {...props} data={data} />
    </Suspense>
  )
}

async function Requested({
  preview,
  component,
  searchParams,
  data,
}: ServerStageProps & { data: PreviewData }) {
  const query = await searchParams
  const secret = (await cookies()).get(TRUST.cookie)?.value
  const trusted = secret && query[TRUST.parameter] === secret ? Object.keys(query) : []
  const { view, spec } = readQuery(data, query, { trusted, closed: DEPLOYED })
  const example = data.examples.find(({ id }) => id === view.example) ?? data.examples[0]
  // Sync gives a reason wherever the baseline's code differs, so only its CSS is ever applied here.
  const { reason, styles } = (view.side && (await preview.before?.())?.before) ?? {}
  const before = view.side && { reason, styles }
  if (!example || reason) return <ServerFrame preview={data} rendered={{ spec }} before={before} />

  // This is a separate component, so that a failure to load reaches the frame's error boundary.
  async function Rendered(props: { example: PreviewData["examples"][number] }) {
    const { id } = props.example
    const modules = await loadModules(preview, component, id, await loadReplay(preview, id))
    return <Scene preview={data} example={props.example} modules={modules} spec={spec} />
  }
  const story = await preview.examples.find(({ id }) => id === example.id)?.loadInBrowser?.()
  return (
    <ServerFrame
      preview={data}
      rendered={{ example: example.id, spec }}
      before={before}
      story={story?.default}
    >
      <Rendered example={example} />
    </ServerFrame>
  )
}
