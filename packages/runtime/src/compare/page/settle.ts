import type { ATTRIBUTE, StageStatus } from "@vitrine/manifest"

/** What the stage reports of its preview. */
export type Outcome = Omit<StageStatus, "mode">

export interface SettleOptions {
  /**
   * - `run` touches nothing, and waits only for the stage's outcome.
   * - `cancel` also waits until the page is still. Once there is an outcome, it finishes each animation
   *   and cancels those that never end, which leaves the elements' own styles.
   * - `freeze` does so from the start, and pauses those that never end at their first frame.
   */
  animations: "run" | "cancel" | "freeze"
  /** Does not wait for the stage to finish looking for flaws. */
  ignoresFlaws?: boolean
  /** It is one of the app's own pages, which has no stage. */
  isAppPage?: boolean
}

/**
 * Waits until the stage has an outcome and the page has stopped changing, and returns the outcome. It counts
 * frames and not time, so that a busy machine spoils no screenshot. A page that never stops changing is
 * left as it is. After "pending", the caller may call it again.
 */
export async function settle(
  { animations, ignoresFlaws, isAppPage, attribute }: SettleOptions & { attribute: typeof ATTRIBUTE },
  view = window,
): Promise<Outcome | "pending" | "no stage"> {
  const { document } = view
  const QUIET_FRAMES = animations === "run" ? 0 : 3
  const MAX_FRAMES = { changing: 90, loading: 300, pending: 50 }
  /** Frames cost CPU, which a server that is still compiling needs. */
  const PAUSE_MS = 40

  function readStage(): Outcome | "pending" | "no stage" {
    if (isAppPage) return { status: "shown" }
    const stage = document.querySelector(`[${attribute.stage}]`)
    if (!stage) return "no stage"
    const [status, message, example, flaws] = (["status", "message", "example", "flaws"] as const).map(
      (name) => stage.getAttribute(attribute[name]) ?? undefined,
    )
    if (!status || (stage.hasAttribute(attribute.judging) && !ignoresFlaws)) return "pending"
    return { status: status as Outcome["status"], message, example, flaws: flaws && JSON.parse(flaws) }
  }

  /** Returns whether anything was playing. */
  function stopAnimations(): boolean {
    const playing = document
      .getAnimations()
      .filter(({ playState, timeline }) => playState === "running" && timeline === document.timeline)
    for (const animation of playing) {
      if (Number.isFinite(animation.effect?.getComputedTiming().endTime) && animation.playbackRate !== 0) {
        animation.finish()
      } else if (animations === "cancel") {
        animation.cancel()
      } else {
        animation.pause()
        animation.currentTime = 0
      }
    }
    const videos = [...document.querySelectorAll("video")].filter(({ paused }) => !paused)
    for (const video of videos) {
      video.pause()
      video.currentTime = 0
    }
    return playing.length + videos.length > 0
  }

  function isLoading(): boolean {
    const images = [...document.images].filter((image) => !image.complete && image.checkVisibility())
    for (const image of images) if (image.loading === "lazy") image.loading = "eager"
    return images.length > 0 || document.fonts.status === "loading" || Boolean(view.vitrineTimeouts?.size)
  }

  let hasChanged = false
  function activity(): keyof typeof MAX_FRAMES | undefined {
    const isPending = readStage() === "pending"
    const mayStop = animations === "freeze" || (animations === "cancel" && !isPending)
    const isChanging = (mayStop && stopAnimations()) || hasChanged
    hasChanged = false
    if (isPending) return "pending"
    if (animations === "run") return undefined
    return isLoading() ? "loading" : isChanging ? "changing" : undefined
  }

  const observer = new MutationObserver(() => (hasChanged = true))
  if (QUIET_FRAMES > 0)
    observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true })
  const frames = { changing: 0, loading: 0, pending: 0 }
  for (let quiet = 0; quiet < QUIET_FRAMES || readStage() === "pending"; ) {
    await new Promise((resolve) => view.requestAnimationFrame(resolve))
    const state = activity()
    quiet = state ? 0 : quiet + 1
    if (state && ++frames[state] > MAX_FRAMES[state]) break
    if (state && state !== "changing") await new Promise((resolve) => setTimeout(resolve, PAUSE_MS))
  }
  observer.disconnect()
  return readStage()
}
