import { VitrineError } from "@vitrine/manifest"
import type { Site } from "../server/site.ts"
import { openTab, type PreviewTab } from "./tab.ts"

/** Gives the worker's tab on a site. The worker keeps it from job to job. */
export type TabOn = (site: Site) => PreviewTab

export interface Jobs<Item> {
  concurrency: number
  /** Every second worker takes its items from the end, so that each mostly keeps to one kind of them. */
  fromBothEnds?: boolean
  /** It may run twice for an item, so it should record its result last. */
  run(item: Item, tabOn: TabOn): Promise<void>
  /** Called with the error of the second attempt. */
  onFailure(item: Item, error: Error): void
}

/**
 * Runs a job for each item, several at once. A job that throws, because its page crashed or hung, gets a
 * second attempt in new pages. A `VitrineError` or a closed browser ends the run.
 *
 * After many routes, `next dev` may stop responding for good, and the jobs that are running then are seldom
 * the cause. So the server is restarted, and each of those jobs has its second attempt alone.
 */
export async function runJobs<Item>(
  items: Item[],
  { concurrency, fromBothEnds, run, onFailure }: Jobs<Item>,
) {
  const queue = [...items]
  const stalledSites = new Set<Site>()

  /** Returns the error, if there is one. */
  async function attempt(item: Item, tabs: Tabs): Promise<Error | undefined> {
    try {
      await run(item, tabs.on)
      return undefined
    } catch (error) {
      const sites = tabs.sites()
      const isClosed = sites.some(({ context }) => !context.browser()?.isConnected())
      if (!(error instanceof Error) || error instanceof VitrineError || isClosed) throw error
      await tabs.close()
      for (const site of sites) if (!(await site.isResponding())) stalledSites.add(site)
      return error
    }
  }

  async function lastAttempt(item: Item, tabs: Tabs) {
    const error = await attempt(item, tabs)
    if (error) onFailure(item, error)
  }

  async function restartStalled() {
    if (stalledSites.size > 0) console.error("The server has stopped answering. Trying again.")
    await Promise.all([...stalledSites].map((site) => site.restart()))
    stalledSites.clear()
  }

  while (queue.length > 0) {
    const interrupted: Item[] = []
    const work = async (_: unknown, worker: number) => {
      const tabs = newTabs()
      while (stalledSites.size === 0 && queue.length > 0) {
        const item = (fromBothEnds && worker % 2 ? queue.pop() : queue.shift()) as Item
        if (!(await attempt(item, tabs))) continue
        if (stalledSites.size > 0) interrupted.push(item)
        else await lastAttempt(item, tabs)
      }
      await tabs.close()
    }
    await Promise.all(Array.from({ length: concurrency }, work))
    await restartStalled()
    for (const item of interrupted) {
      const tabs = newTabs()
      await lastAttempt(item, tabs)
      await tabs.close()
      await restartStalled()
    }
  }
}

type Tabs = ReturnType<typeof newTabs>

/** One worker's tabs, each opened when a job first asks for it. */
function newTabs() {
  const bySite = new Map<Site, PreviewTab>()
  return {
    on(site: Site) {
      const tab = bySite.get(site) ?? openTab(site)
      bySite.set(site, tab)
      return tab
    },
    sites: () => [...bySite.keys()],
    async close() {
      await Promise.all([...bySite.values()].map((tab) => tab.close()))
      bySite.clear()
    },
  }
}
