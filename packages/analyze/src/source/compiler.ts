import { API, type Snapshot } from "typescript/sync"

/** The compiler's process holds on to a little of every analysis, so it is replaced now and then. */
const RUNS_PER_PROCESS = 40

/** A compiler that stays up between analyses, and so parses again only the files that have changed. */
export interface Compiler {
  /** For one analysis. */
  start(): API
  /** Keeps an analysis's files parsed until the next one has been opened. */
  retain(snapshot: Snapshot): void
  close(): void
}

export function startCompiler(root: string): Compiler {
  let api: API | undefined
  let retained: Snapshot | undefined
  let runs = 0
  const close = () => {
    api?.close()
    api = undefined
    retained = undefined
  }
  return {
    start() {
      if (++runs % RUNS_PER_PROCESS === 0) close()
      api ??= new API({ cwd: root })
      return api
    },
    retain(snapshot) {
      retained?.dispose()
      retained = snapshot
    },
    close,
  }
}
