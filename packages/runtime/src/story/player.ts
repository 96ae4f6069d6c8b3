// What a story needs of `next-vitrine/play`, which only an example with a `play` function loads.
import type { SourceLine } from "@vitrine/manifest"

export interface PlayerOptions {
  canvasElement: HTMLElement
  startsPaused: boolean
  currentLine(): SourceLine | undefined
  flushRenders(): void
  ignoresUnhandledErrors: boolean
}

export interface Player {
  /** `canvas`, `userEvent` and the other members that a story's context gets. */
  context: Record<string, unknown>
  step(label: string, body: () => unknown): Promise<unknown>
  /** Runs a test and reports its steps. Resolves to the first line of its failure. */
  play(test: () => Promise<void>): Promise<string | undefined>
}

export type LoadPlayer = () => Promise<{ openPlayer(options: PlayerOptions): Player }>
