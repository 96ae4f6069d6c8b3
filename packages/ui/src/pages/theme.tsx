import { type Component, controlsOf, type Docs, isInUse } from "@vitrine/manifest"
import { Suspense } from "react"
import { thumbnailWidth } from "../component/frame-size.ts"
import type { Sample } from "../theme/showcase.tsx"
import { ThemeEditor } from "../theme/theme-editor.tsx"

const MAX_SAMPLES = 6
/** The names of the components that show a theme best, and of the props that choose their colours. */
const TELLING = /^(Button|Badge|Tag|Alert|Switch|Checkbox|Tabs|Progress|Slider)$/
const COLOR_PROPS = ["variant", "color", "tone", "intent"]

export function ThemePage({ docs: { manifest, route } }: { docs: Docs }) {
  const { tokens, components, screens = [], pages = [] } = manifest
  // The rest of each token is in the table that tried values load.
  const usage = tokens
    .filter((token) => (token.domain === "colors" || token.domain === "radius") && isInUse(token))
    .map(({ name, references, used, role, shownOn }) => ({ name, references, used, role, shownOn }))
  const colorful = new Set(
    tokens.flatMap(({ name, usedBy = [] }) => (/brand|primary/.test(name) ? usedBy : [])),
  )
  const rank = ({ slug, name, usage }: Component) =>
    (TELLING.test(name) ? 2e6 : 0) + (colorful.has(slug) ? 1e6 : 0) + (usage?.count ?? 0)
  const samples = components
    .filter(({ neverDraws, environment }) => !neverDraws && environment !== "server")
    .sort((a, b) => rank(b) - rank(a))
    .flatMap(sampleOf)
    .slice(0, MAX_SAMPLES)
    .sort((a, b) => Number(!a.variants) - Number(!b.variants) || a.width - b.width)
  return (
    <Suspense>
      <ThemeEditor
        {...{ usage, samples, pages, route }}
        screens={screens.filter(({ problem }) => !problem).map(({ slug, name }) => ({ slug, name }))}
      />
    </Suspense>
  )
}

function sampleOf(component: Component): Sample[] {
  const { slug, name, examples } = component
  if (!examples[0]) return []
  const width = thumbnailWidth(examples[0])
  const names = controlsOf(component).flatMap((control) => ("options" in control ? control.name : []))
  const variants = /^(Button|Badge|Tag)$/.test(name)
    ? COLOR_PROPS.find((prop) => names.includes(prop))
    : undefined
  return [{ slug, name, width, variants }]
}
