import { endOfScroll } from "./scrolling.ts"

/** Each frame starts the whole app, and in development compiles a route too. */
const MAX_CONCURRENT = process.env.NODE_ENV === "production" ? 4 : 2

interface Load {
  start(): void
  isMain: boolean
}

const waiting = new Set<Load>()
const loading = new Set<Load>()

/**
 * Calls `start` when few enough frames are loading and the page is not scrolling. Other frames wait for a page's main frames, which they
 * would slow down. It returns a function that frees the slot, or cancels the wait.
 */
export function queueLoad(start: () => void, isMain = false): () => void {
  const load = { start, isMain }
  waiting.add(load)
  advance()
  return () => {
    waiting.delete(load)
    loading.delete(load)
    // A page that unmounts frees all its slots at once, and must not start its own waiting frames meanwhile.
    queueMicrotask(advance)
  }
}

function advance() {
  const scroll = waiting.size > 0 && endOfScroll()
  if (scroll) return void scroll.then(advance)
  const hasMain = [...waiting, ...loading].some(({ isMain }) => isMain)
  for (const load of waiting) {
    if (loading.size >= MAX_CONCURRENT) return
    if (hasMain && !load.isMain) continue
    waiting.delete(load)
    loading.add(load)
    load.start()
  }
}
