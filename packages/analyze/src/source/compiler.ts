import { createFileSystemLayer } from "typescript/fs"
import type { RawCompilerOptions } from "typescript/proto"
import { API, type Program, type Snapshot } from "typescript/sync"

/** The compiler's process holds on to a little of every analysis, so it is replaced now and then. */
const RUNS_PER_PROCESS = 40

export interface ProgramRequest {
  /** By absolute path, the text of each root file. */
  roots: Map<string, string>
  /** The roots that are not on disk, or not as UTF-8. */
  inMemory: [path: string, text: string][]
  options: RawCompilerOptions
  /** Changes with anything else that the compiler reads. Without it, no earlier program is built on. */
  surroundings?: string
}

export interface Opened {
  snapshot: Snapshot
  program: Program
}

/** A compiler that stays up between analyses, and so reads again only the files that have changed. */
export interface Compiler {
  /** For one analysis. */
  start(): API
  /** `use` fetches what it needs while the last program still holds the trees of unchanged files. */
  open<Result>(request: ProgramRequest, use: (opened: Opened) => Result): Opened & Result
  close(): void
}

export function startCompiler(root: string): Compiler {
  let api: API | undefined
  let last: (Opened & { key: string }) | undefined
  let runs = 0
  const running = () => (api ??= new API({ cwd: root }))

  function close() {
    api?.close()
    api = undefined
    last = undefined
  }

  function create({ roots, inMemory, options }: ProgramRequest): Opened {
    const snapshot = running().createSnapshot({
      fileSystem: createFileSystemLayer(inMemory),
      createPrograms: [{ rootFiles: [...roots.keys()], compilerOptions: options }],
    })
    return { snapshot, program: snapshot.operation.createdPrograms[0] }
  }

  function update(earlier: Opened, { roots }: ProgramRequest): Opened | undefined {
    const changed = [...roots].flatMap(([path, text]) =>
      earlier.program.getSourceFile(path)?.text === text ? [] : path,
    )
    const snapshot = earlier.snapshot.update({ fileNotifications: { changed }, ensurePrograms: true })
    const program = snapshot.getProgram(earlier.program.getProject().id)
    return program && { snapshot, program }
  }

  return {
    start() {
      if (++runs % RUNS_PER_PROCESS === 0) close()
      return running()
    },
    open(request, use) {
      const { roots, ...rest } = request
      const key = JSON.stringify([[...roots.keys()], rest])
      const opened = (request.surroundings && last?.key === key && update(last, request)) || create(request)
      const result = use(opened)
      last?.snapshot.dispose()
      last = { ...opened, key }
      return { ...opened, ...result }
    },
    close,
  }
}
