// The tour that `vitrine test` opens. It compiles only the examples that are tests, and their components.
import { isTest, TEST_TOUR_SLUG } from "@vitrine/manifest"
import { literal, specifier } from "../code/print.ts"
import {
  forEachPreview,
  type GeneratedFile,
  type Generation,
  livePath,
  pageExtension,
} from "./generated-file.ts"
import { browserOnlyList, exampleData, examplePath, previewData } from "./live.ts"
import { sourceOf } from "./routes.ts"

/** A git-ignored route, if the app has tests. */
export function testTourFiles(generation: Generation): GeneratedFile[] {
  const { folder, project, target } = generation
  const stops = target?.name === "build" ? [] : stopsOf(generation).flat()
  if (stops.length === 0) return []
  const path = stopsPath(generation)
  const route = `${folder}/preview/${TEST_TOUR_SLUG}`
  const switches = specifier(path, { file: livePath(generation, "switches") })
  const page = sourceOf(generation, "preview/-all/page.tsx")
  return [
    { path, text: `import { switches } from ${switches}\n\nexport const stops = ${browserOnlyList(stops)}` },
    { path: `${route}/.gitignore`, text: "*\n" },
    { path: `${route}/page.${pageExtension(project)}`, text: page.replace("/_live/tour.", "/_live/tests.") },
  ]
}

const stopsPath = (generation: Generation) => `${livePath(generation, "tests")}x`

/** With `require`, all is in one bundle, so a test waits for no request. One with mock responses runs at its own route. */
const stopsOf = forEachPreview((generation, component, preview): string[] => {
  const { folder, project } = generation
  const { slug } = component
  const tests = component.examples.filter(isTest)
  if (tests.length === 0 || component.environment === "server" || preview.hasAnswers) return []
  const loader = (file: string) => `async () => require(${specifier(stopsPath(generation), { file })})`
  const examples = tests.map(
    (test) =>
      `        { ...${literal(exampleData(test))}, load: ${loader(examplePath(generation, slug, test.id))} },\n`,
  )
  return [
    `  ${literal(slug)}: {
    component: ${loader(`${folder}/preview/${slug}/component.${project.language}`)},
    preview: () => ({ preview: {
      ...${literal(previewData(generation, component, preview))},
      switches,
      wrapper: ${project.config.wrapper && loader(project.config.wrapper)},
      examples: [
${examples.join("")}      ],
    } }),
  },
`,
  ]
})
