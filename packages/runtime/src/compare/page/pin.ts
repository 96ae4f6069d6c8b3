// The driver sends `pin`, `settle` and `readSnapshot` to the browser as text, so each uses nothing outside
// itself. The Changes page calls them with the window of a frame.
import { selectorOf } from "@vitrine/manifest"
import { NEXT_OVERLAY } from "../../adapters/next-dom.ts"

declare global {
  /** In a pinned page, the pending timeouts that a screenshot waits for. */
  var vitrineTimeouts: Set<number> | undefined
}

/** The usual date is today's, so that the browser agrees with a date that the server has rendered. */
export const pinOptions = (now = new Date().setHours(12, 0, 0, 0)) => ({
  now,
  hidden: `${NEXT_OVERLAY}, vercel-live-feedback`,
  gridStage: `${selectorOf("stage")}:has(${selectorOf("grid")})`,
  running: selectorOf("running"),
})

/** Runs before the page's own scripts, and removes what would make two loads of it differ. */
export function pin({ now, hidden, gridStage, running }: ReturnType<typeof pinOptions>, view = window): void {
  const { crypto, document, performance } = view
  /** Timers of at least this length fire only during a play. They turn carousels, close toasts and tick clocks. */
  const NEVER_MS = { timeout: 1000, interval: 200 }
  /** A longer chain of timeouts is a loop, which a screenshot cannot wait for. */
  const MAX_CHAIN = 5
  const SKIPPED_PER_FRAME_MS = 500

  function pinDate() {
    const RealDate = view.Date
    RealDate.now = () => now
    view.Date = new Proxy(RealDate, {
      construct: (target, args, subclass) =>
        Reflect.construct(target, args.length > 0 ? args : [now], subclass),
      apply: () => new RealDate(now).toString(),
    })
    // With no argument, this reads the system's clock by itself.
    const { prototype } = view.Intl.DateTimeFormat
    const formatOf = Object.getOwnPropertyDescriptor(prototype, "format")?.get
    Object.defineProperty(prototype, "format", {
      get() {
        const format = formatOf?.call(this)
        return (date: unknown = now) => format(date)
      },
    })
  }

  /** The sequence restarts with each task, so a component looks the same however often it has rendered. */
  function pinRandomness() {
    let state: number | undefined
    view.Math.random = () => {
      if (state === undefined) queueMicrotask(() => (state = undefined))
      state = ((state ?? 20_240_229) * 48_271) % 0x7fffffff
      return state / 0x7fffffff
    }
    const digit = () => Math.floor(view.Math.random() * 16).toString(16)
    crypto.randomUUID = () => `${"xxxxxxxx-xxxx-4xxx-8xxx-xxxxxxxxxxxx".replace(/x/g, digit)}` as never
    // Libraries make ids of bytes. Next names its requests with wider numbers, and those must differ.
    crypto.getRandomValues = new Proxy(crypto.getRandomValues, {
      apply(real, self, [array]) {
        if (!(array instanceof view.Uint8Array)) return real.call(self, array)
        array.set(array.map(() => view.Math.random() * 256))
        return array
      },
    })
  }

  function pinTimers() {
    const { setTimeout, setInterval, clearTimeout }: Window = view
    const waiting = new Set<number>()
    /** A play function may wait for a long timer, as each query that finds nothing does. */
    const onlyInPlay = (start: typeof setTimeout, run: TimerHandler, ms: number, args: unknown[]) =>
      start(() => typeof run === "function" && document.querySelector(running) && run(...args), ms)
    let chain = 0
    Object.assign(view, {
      vitrineTimeouts: waiting,
      setInterval: (run: TimerHandler, ms = 0, ...args: unknown[]) =>
        ms >= NEVER_MS.interval ? onlyInPlay(setInterval, run, ms, args) : setInterval(run, ms, ...args),
      setTimeout(run: TimerHandler, ms = 0, ...args: unknown[]) {
        if (ms >= NEVER_MS.timeout || typeof run !== "function") return onlyInPlay(setTimeout, run, ms, args)
        const link = chain + 1
        const id = setTimeout(() => {
          waiting.delete(id)
          chain = link
          try {
            run(...args)
          } finally {
            chain = 0
          }
        }, ms)
        if (link <= MAX_CHAIN) waiting.add(id)
        return id
      },
      clearTimeout(id: number) {
        waiting.delete(id)
        clearTimeout(id)
      },
    })
  }

  /** Skips time on each frame, so that an animation by script, such as a chart's, ends in a few frames. */
  function speedUpFrames() {
    const { requestAnimationFrame } = view
    const realNow = performance.now.bind(performance)
    let [skipped, lastFrame] = [0, 0]
    performance.now = () => realNow() + skipped
    view.requestAnimationFrame = (draw) =>
      requestAnimationFrame((time) => {
        if (time !== lastFrame) skipped += SKIPPED_PER_FRAME_MS
        lastFrame = time
        draw(time + skipped)
      })
    // Motion starts a web animation at `performance.now()`, which is by then in the timeline's future.
    const { prototype } = view.Animation
    const setStart = Object.getOwnPropertyDescriptor(prototype, "startTime")?.set
    Object.defineProperty(prototype, "startTime", {
      set(time: unknown) {
        setStart?.call(this, typeof time === "number" ? Math.min(time, realNow()) : time)
      },
    })
  }

  /** A grid is aligned to the top, so that an added or removed row does not move those above it. */
  function addStyles() {
    const sheet = new view.CSSStyleSheet()
    sheet.replaceSync(`*, ::before, ::after {
      transition-duration: 0s !important; transition-delay: 0s !important;
      caret-color: transparent !important; scroll-behavior: auto !important }
      ${hidden} { display: none !important }
      ${gridStage} { justify-content: start !important }`)
    document.adoptedStyleSheets = [sheet]
  }

  // A frame's first page takes over the window of its empty one.
  if (!view.vitrineTimeouts) for (const step of [pinDate, pinRandomness, pinTimers, speedUpFrames]) step()
  addStyles()
}
