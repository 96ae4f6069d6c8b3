import { ServerStage } from "next-vitrine/server-stage"
import { preview } from "../../_live/previews/slug.ts"

// Loaded for a request alone, so that a component that throws cannot fail a build.
const component = () => import("./component.ts")

export default function Page({ searchParams }: { searchParams: Promise<Record<string, string>> }) {
  return <ServerStage preview={preview} component={component} searchParams={searchParams} />
}
