import { mkdirSync, writeFileSync } from "node:fs"
import { availableParallelism } from "node:os"
import { dirname, join } from "node:path"
import type { Analysis } from "@vitrine/analyze"
import {
  describeFailure,
  hideSecretIn,
  runJobs,
  runTest,
  type Site,
  type TestCase,
  withTestPages,
} from "@vitrine/driver"
import { encodeView, type PlayFailure } from "@vitrine/manifest"
import type { Test } from "./find-tests.ts"

/** One entry of `--json`. */
export interface TestResult {
  slug: string
  example: string
  status: "passed" | "failed"
  message?: string
  component: string
  title: string
  /** The line that failed, or else the example's first. */
  file?: string
  line?: number
  /** The failed step, after the `step()` calls that it is in. */
  steps?: string[]
  picture?: string
  /** Replays the test on the component's page. */
  url?: string
  durationMs: number
}

export interface RunOptions {
  analysis: Analysis
  /** The limit for one test. */
  limitMs?: number
  workers?: number
  /** The folder for pictures of failures. Without it, none is saved. */
  pictures?: string
  /** The docs' URL for links, if the site's own will not outlast the run. */
  docsUrl?: string
  onResult?(result: TestResult): void
}

const DEFAULT_LIMIT_MS = 15_000
const MAX_WORKERS = 6

/** Returns the results in the order of the tests. It prints nothing, and leaves the site open and as it was. */
export async function runTests(site: Site, tests: Test[], options: RunOptions): Promise<TestResult[]> {
  const { analysis, pictures, docsUrl = site.url, limitMs = DEFAULT_LIMIT_MS, onResult } = options
  const { workers = Math.min(MAX_WORKERS, Math.max(2, availableParallelism())) } = options
  const results = new Map<Test, TestResult>()
  function record(test: Test, durationMs: number, failure?: PlayFailure, png?: Buffer) {
    const { component, example } = test
    const picture = png && pictures && join(pictures, `${component.slug}--${example.id}.png`)
    if (png && picture) {
      mkdirSync(dirname(picture), { recursive: true })
      writeFileSync(picture, png)
    }
    const query = `${encodeView({ example: example.id })}&_tab=interactions`
    const result = hideSecretIn<TestResult>({
      slug: component.slug,
      example: example.id,
      status: failure ? "failed" : "passed",
      message: failure?.message,
      component: component.name,
      title: example.title,
      ...(failure?.at ?? { file: example.file, line: example.line }),
      steps: failure?.path.length ? failure.path : undefined,
      picture,
      url: failure && `${docsUrl}/components/${component.slug}?${query}`,
      durationMs,
    })
    results.set(test, result)
    onResult?.(result)
  }

  const jobs = tests.map((test) => ({ test, page: pageFor(test, analysis) }))
  // A page is shared until a test needs a fresh one, so those that can share go first.
  jobs.sort((a, b) => Number(b.page === "shared") - Number(a.page === "shared"))
  await withTestPages(site.context, () =>
    runJobs(jobs, {
      concurrency: workers,
      fromBothEnds: true,
      async run({ test, page }, tabOn) {
        const testCase = { slug: test.component.slug, example: test.example.id, page }
        const { durationMs, failure, picture } = await runTest(tabOn(site), testCase, limitMs)
        record(test, durationMs, failure, picture)
      },
      onFailure: ({ test }, error) => record(test, 0, { message: describeFailure(error), path: [] }),
    }),
  )
  return tests.flatMap((test) => results.get(test) ?? [])
}

/** Mock responses must be in place before the root layout's first request, which only the own route allows. */
function pageFor({ component, example }: Test, { previews }: Analysis): TestCase["page"] {
  const preview = previews.find(({ slug }) => slug === component.slug)
  if (preview?.hasAnswers) return "own"
  return example.hasPlay || example.hasHooks ? "fresh" : "shared"
}
