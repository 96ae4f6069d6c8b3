// The parameters of Storybook's own add-ons that change how a story renders or is tested.
import type { TestGlobals } from "@vitrine/manifest"
import type { RouteValues } from "../adapters/next-router.tsx"
import type { StoryContext } from "./annotations.ts"

interface Navigation {
  pathname?: string
  query?: Record<string, string>
  /** A pair is a parameter and its value. */
  segments?: (string | [string, string])[]
}

type Viewports = Record<string, { styles?: { width?: string; height?: string } } | undefined>

interface Parameters {
  nextjs?: { navigation?: Navigation }
  viewport?: { defaultViewport?: string; viewports?: Viewports; options?: Viewports }
  a11y?: { test?: string; disable?: boolean; config?: { rules?: { id: string; enabled?: boolean }[] } }
}

/** What Next's navigation hooks return, if the story says so. */
export function routeOf({ nextjs }: Parameters): RouteValues | undefined {
  if (!nextjs?.navigation) return undefined
  const { pathname = "/", query, segments = [] } = nextjs.navigation
  return {
    pathname,
    search: new URLSearchParams(query),
    params: Object.fromEntries(segments.filter((segment) => Array.isArray(segment))),
    segments: segments.map((segment) => (Array.isArray(segment) ? segment[1] : segment)),
  }
}

/** Storybook's default viewports. */
const VIEWPORTS: Record<string, [width: number, height: number] | undefined> = {
  mobile1: [320, 568],
  mobile2: [414, 896],
  tablet: [834, 1112],
  desktop: [1280, 1024],
}

/** Under `vitrine test`, sets the story's viewport and says whether axe must pass. */
export async function configureTest({ parameters, globals }: StoryContext): Promise<void> {
  const test = (window as TestGlobals).vitrineTest
  if (!test) return
  const { viewport, a11y }: Parameters = parameters
  const disabled = a11y?.config?.rules?.filter(({ enabled }) => enabled === false) ?? []
  if (a11y?.test === "error" && !a11y.disable) test.a11y = { disabledRules: disabled.map(({ id }) => id) }

  const chosen: { value?: string; isRotated?: boolean } =
    typeof globals.viewport === "string" ? { value: globals.viewport } : Object(globals.viewport)
  const name = chosen.value ?? viewport?.defaultViewport ?? ""
  const { styles } = viewport?.options?.[name] ?? viewport?.viewports?.[name] ?? {}
  const size = styles
    ? [styles.width, styles.height].map((px) => Number(px?.replace("px", "")))
    : VIEWPORTS[name]
  const [width, height] = (chosen.isRotated ? size?.toReversed() : size) ?? []
  if (width && height) await test.setViewport({ width, height })
}
