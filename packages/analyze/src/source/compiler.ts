import { resolve } from "node:path"
import { createFileSystemLayer } from "typescript/fs"
import type { RawCompilerOptions } from "typescript/proto"
import { API, type APIRequestGenerator, type Program, type Snapshot } from "typescript/sync"
import type { Hashes } from "../files/hashes.ts"
import { type Ask, answer } from "./answer.ts"
import { batchesTo, endProcess, sendAhead } from "./send-ahead.ts"

/** The compiler's process holds on to a little of every program, so it is replaced now and then. */
const PROGRAMS_PER_PROCESS = 100

export interface ProgramRequest {
  /** Relative to the app, as are all files here. */
  roots: string[]
  /** The roots that are not on disk, or not as UTF-8. */
  inMemory: [file: string, text: string][]
  options: RawCompilerOptions
  /** Changes with whatever decides where an import leads. */
  surroundings: string
}

export interface Opened {
  snapshot: Snapshot
  program: Program
}

/** The compiler's process. It starts when it is first needed, and may stay up between analyses. */
export interface Compiler {
  api(): API
  answer<Answer>(ask: Ask<Answer>): Answer
  /** A program of these files alone, for their syntax. A later program shares their trees. */
  parse(request: Omit<ProgramRequest, "surroundings">): Program
  /** Starts on the app's program, and returns what waits for it. */
  build(request: ProgramRequest, hashes: Hashes): () => Opened
  /** Starts on a request whose answer is of no interest, because it only makes later ones quick. */
  sendAndForget(ask: APIRequestGenerator<unknown>): void
  /** Has a snapshot or a tree let go of when the analysis ends. */
  releaseLater(held: { dispose(): void }): void
  /** Ends an analysis. */
  release(): void
  close(): void
}

export function startCompiler(root: string): Compiler {
  let client: API | undefined
  let last: (Opened & { key: string; hashes: Hashes }) | undefined
  /** Waits for the program that is being built. */
  let finishPending: (() => void) | undefined
  let held: { dispose(): void }[] = []
  let programs = 0
  const absolute = (file: string) => resolve(root, file)

  function api(): API {
    finishPending?.()
    client ??= new API({ cwd: root })
    return client
  }

  function close() {
    if (client) endProcess(client)
    client = last = finishPending = undefined
    held = []
    programs = 0
  }

  const snapshotOf = ({ roots, inMemory, options }: Omit<ProgramRequest, "surroundings">) => ({
    fileSystem: createFileSystemLayer(inMemory.map(([file, text]) => [absolute(file), text])),
    createPrograms: [{ rootFiles: roots.map(absolute), compilerOptions: options }] as const,
  })

  function* open(request: ProgramRequest, changed: string[], base: Opened | undefined) {
    if (!base) {
      const snapshot = yield* api().createSnapshot.gen(snapshotOf(request))
      return { snapshot, program: snapshot.operation.createdPrograms[0] }
    }
    const fileNotifications = { changed: changed.map(absolute) }
    const snapshot = yield* base.snapshot.update.gen({ fileNotifications, ensurePrograms: true })
    const program = snapshot.getProgram(base.program.getProject().id)
    if (!program) throw new Error("The compiler lost the app's program")
    return { snapshot, program }
  }

  return {
    api,
    answer: (ask) => answer(ask, batchesTo(api)),
    parse(request) {
      const options = { ...request.options, lib: undefined, noLib: true, noResolve: true, types: [] }
      const snapshot = api().createSnapshot(snapshotOf({ ...request, options }))
      held.push(snapshot)
      return snapshot.operation.createdPrograms[0]
    },
    build(request, hashes) {
      const key = JSON.stringify(request)
      const base = last?.key === key ? last : undefined
      const changed = base?.hashes.outdated() ?? []
      if (base && changed.length === 0) {
        base.hashes = hashes
        return () => base
      }
      const wait = sendAhead(api(), open(request, changed, base))
      let opened: Opened | undefined
      function finish(): Opened {
        if (finishPending === finish) {
          finishPending = undefined
          opened = wait()
          if (last && last.snapshot !== opened.snapshot) held.push(last.snapshot)
          last = { ...opened, key, hashes }
          programs++
        }
        if (!opened) throw new Error("The compiler could not build the app's program")
        return opened
      }
      finishPending = finish
      return finish
    },
    // If it fails, the request that needs the answer meets the same failure, and reports it.
    sendAndForget: (ask) => sendAhead(api(), ask),
    releaseLater: (each) => held.push(each),
    release() {
      finishPending?.()
      for (const each of held.splice(0)) each.dispose()
      if (programs >= PROGRAMS_PER_PROCESS) close()
    },
    close,
  }
}
