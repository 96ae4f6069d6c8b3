/** Each frame starts the whole app, and in development compiles a route too. */
const AT_ONCE = process.env.NODE_ENV === "production" ? 4 : 2

const waiting = new Set<() => void>()
const loading = new Set<() => void>()

/** Calls `start` when few enough frames are loading. The result gives up the turn, or the place in line. */
export function takeTurn(start: () => void): () => void {
  waiting.add(start)
  advance()
  return () => {
    waiting.delete(start)
    loading.delete(start)
    // A page that closes gives up all its turns at once, and none of them should start another.
    queueMicrotask(advance)
  }
}

function advance() {
  for (const start of waiting) {
    if (loading.size >= AT_ONCE) return
    waiting.delete(start)
    loading.add(start)
    start()
  }
}
