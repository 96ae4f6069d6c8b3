import { type Preview, type PreviewTab, runJobs, type Site } from "@vitrine/driver"
import {
  installRecorder,
  logResponses,
  type RecorderSetup,
  readLayoutResponses,
  usedResponses,
} from "@vitrine/driver/record"
import {
  type Component,
  encodeView,
  type RecordedResponse,
  type Recording,
  type Replay,
  requestKey,
} from "@vitrine/manifest"
import pc from "picocolors"
import { count } from "../terminal/output.ts"
import { type Candidates, type Shown, type Tried, tryComponent } from "./try-component.ts"

const TOUR_LIMIT_MS = 30_000
const PAGES_AT_ONCE = 3

/**
 * Shows each candidate in its preview, signed in. That drops those that do not render alone, and finds the
 * responses that each needs: a page does not tell which component a response was for, and a closed dialog asks for nothing.
 *
 * `writes` are the responses to POSTs and server actions that a person has caused, since the guard sends none.
 */
export async function tryRecordings(
  site: Site,
  setup: RecorderSetup,
  candidates: Map<Component, Candidates>,
  writes: RecordedResponse[],
): Promise<Map<Component, Tried>> {
  const log = logResponses(site.context, () => new URL(site.url).origin)
  const replays = new Map<string, Replay>()
  await installRecorder(site.context, setup, (slug, page) => {
    log.forget(page)
    return replays.get(slug)
  })
  const ofLayout = inOrder(await readLayoutResponses(site, log))
  const layoutResponses = ofLayout.length > 0 ? ofLayout : undefined
  const isLayouts = (response: RecordedResponse) =>
    ofLayout.some((each) => requestKey(each) === requestKey(response))

  /** Whether a page makes a request again for a later example. If not, the app has cached its response. */
  const isRepeated = new Map<string, boolean>()

  async function responsesOf({ page, failure }: Preview): Promise<RecordedResponse[]> {
    const all = failure ? [] : [...(await log.take(page)), ...(await usedResponses(page))]
    return inOrder(all.filter((each) => !isLayouts(each)))
  }

  async function show(
    tab: PreviewTab,
    { slug, environment }: Component,
    recording: Recording,
  ): Promise<Shown> {
    // A server component can be given only a recording that is stored.
    if (environment === "server")
      return { outcome: { status: "shown" }, recording: { ...recording, layoutResponses } }
    replays.set(slug, { ...recording, responses: writes })
    const query = String(encodeView({ example: recording.base }))
    const inTour = await tab.openInTour(slug, query, TOUR_LIMIT_MS)
    const preview = inTour ?? (await tab.open(slug, query))
    const outcome = await preview.wait({ animations: "cancel" })
    const responses = await responsesOf(preview)

    // A cached response would go unrecorded for the next example, unless the page is loaded again, which is slow.
    const keys = inTour ? responses.map(requestKey) : []
    if (keys.some((key) => !isRepeated.has(key)) && keys.every((key) => isRepeated.get(key) !== false)) {
      const again = await tab.openInTour(slug, query, TOUR_LIMIT_MS)
      await again?.wait({ animations: "cancel", ignoresFlaws: true })
      const repeated = again?.page === preview.page ? (await responsesOf(again)).map(requestKey) : undefined
      for (const key of repeated ? keys : []) isRepeated.set(key, repeated?.includes(key) ?? false)
    }
    if (keys.some((key) => !isRepeated.get(key))) await tab.close()
    return {
      outcome,
      recording: { ...recording, responses: responses.length > 0 ? responses : undefined, layoutResponses },
    }
  }

  const results = new Map<Component, Tried>()
  function report(component: Component, tried: Tried) {
    results.set(component, tried)
    const responses = tried.recordings.flatMap((each) => each.responses ?? []).length
    const found = `${count(tried.recordings.length, "recording")}${responses > 0 ? `, ${count(responses, "response")}` : ""}`
    console.error(`${pc.dim(`${results.size}/${candidates.size}`)}  ${component.slug}  ${pc.dim(found)}`)
  }
  // A component that takes an id asks for an API route that has yet to compile. Others can run meanwhile.
  // One with many props is slow to try, and would run alone at the end.
  const takesId = ({ props }: Component) => Number(props.some(({ name }) => /(^id|Id)$/.test(name)))
  const jobs = [...candidates].sort(([a], [b]) => takesId(b) - takesId(a) || b.props.length - a.props.length)
  await runJobs(jobs, {
    concurrency: PAGES_AT_ONCE,
    run: async ([component, own], tabOn) =>
      report(component, await tryComponent(component, own, (each) => show(tabOn(site), component, each))),
    onFailure: ([component]) =>
      report(component, { recordings: [], failure: "Its preview crashed or hung." }),
  })
  return results
}

function inOrder(responses: RecordedResponse[]): RecordedResponse[] {
  const byKey = new Map(responses.map((each) => [requestKey(each), each]))
  return [...byKey].sort(([a], [b]) => (a < b ? -1 : 1)).map(([, response]) => response)
}
