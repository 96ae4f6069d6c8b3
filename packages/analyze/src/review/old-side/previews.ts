import {
  type Component,
  controlsOf,
  type ExampleModule,
  type ModuleRef,
  type NotRebuilt,
  type OldSide,
  PROVIDERS_MODULE,
  type Preview,
  type RebuiltPreview,
} from "@vitrine/manifest"
import type { Pair } from "../pairs.ts"
import { type Copies, type CopiesInput, specifierOf } from "./copies.ts"
import { oldPropsOf } from "./old-props.ts"

/** A component, and the examples that both of its sides render. */
export interface Subject {
  pair: Pair
  component: Component
  preview: Preview
}

const NEW: NotRebuilt = { reason: "It is new in this branch." }
const ON_SERVER: NotRebuilt = { reason: "It runs on the server, where the baseline's code is never run." }

/** The baseline's side of each preview whose code differs there. */
export function rebuildPreviews(
  subjects: Subject[],
  copies: Copies,
  { project, source, sides }: CopiesInput,
): OldSide["previews"] {
  const movedFrom = new Map(
    subjects.flatMap(({ pair: { before, after } }): [string, string][] =>
      before && after && before.file !== after.file ? [[after.file, before.file]] : [],
    ),
  )
  /** An example imports a component from where the branch has it. */
  function asBefore(from: ModuleRef): ModuleRef {
    const target = source.resolve("package.json", specifierOf(from))
    const file = "file" in target && !sides.before.has(target.file) && movedFrom.get(target.file)
    return file ? { file } : from
  }
  function isSame(from: ModuleRef): boolean {
    const [old, now] = [sides.before, sides.after].map((side) =>
      side.resolve("package.json", specifierOf(from)),
    )
    return JSON.stringify(old) === JSON.stringify(now) && !(old && "file" in old && copies.differs(old.file))
  }
  const textOf = ({ imports, body }: ExampleModule) =>
    imports
      .map(
        ({ clause, from }) =>
          `import ${clause ? `${clause} from ` : ""}${JSON.stringify(specifierOf(asBefore(from)))}\n`,
      )
      .join("") + body
  const fileOf = (slug: string, id: string) => `example-${slug}--${id}.${project.language}x`

  const differing = subjects.flatMap((subject) => {
    const { pair, preview } = subject
    const { before, after } = pair
    if (!before) return []
    const isOwnSame = before.file === after?.file && !copies.differs(before.file)
    const modules = preview.modules.filter(
      ({ id, imports }) =>
        id !== PROVIDERS_MODULE && !(isOwnSame && imports.every(({ from }) => isSame(from))),
    )
    const replays = Object.entries(preview.replays ?? {}).filter(([, { providers = [] }]) =>
      providers.some(({ file }) => !isSame({ file })),
    )
    return isOwnSame && modules.length + replays.length === 0
      ? []
      : [{ ...subject, file: before.file, isOwnSame, modules, replays }]
  })
  const inBrowser = differing.filter(({ component }) => component.environment !== "server")
  copies.prepare(
    inBrowser.map(({ file }) => file),
    new Map(
      inBrowser.flatMap(({ pair, modules }) =>
        modules.map((module): [string, string] => [fileOf(pair.slug, module.id), textOf(module)]),
      ),
    ),
  )

  function rebuild(subject: (typeof differing)[number]): RebuiltPreview | NotRebuilt {
    const { pair, component, preview, file, isOwnSame, modules, replays } = subject
    const { binding, examples: all, environment } = component
    if (environment === "server") return ON_SERVER
    if (!isOwnSame) {
      const isBuilt = "package" in preview.from && source.isLoadedBuilt(component.file)
      const reason = isBuilt
        ? "The app loads it from its package's build, and only this branch's is there."
        : copies.obstacleTo(file)
      if (reason) return { reason }
      if (copies.lacksExport(file, binding.export))
        return { reason: `On the baseline, ${file} exports it under another name.` }
    }
    const examples: RebuiltPreview["examples"] = {}
    for (const { id } of modules) {
      const isServed = all.some((example) => example.id === id && example.caller === "server")
      const reason = isServed ? ON_SERVER.reason : copies.obstacleTo(fileOf(pair.slug, id))
      const ref = reason ? undefined : copies.refTo(fileOf(pair.slug, id))
      examples[id] = ref && "old" in ref ? ref : { reason: reason ?? "" }
    }
    for (const [id] of replays) examples[id] = { reason: "A provider that this recording uses has changed." }
    const old = pair.before && oldPropsOf(pair.before, component)
    const controls = old && controlsOf({ ...component, props: old.props })
    return { component: { from: isOwnSame ? preview.from : copies.refTo(file), binding }, controls, examples }
  }

  return Object.fromEntries([
    ...subjects.flatMap(({ pair }) => (pair.before ? [] : [[pair.slug, NEW]])),
    ...differing.map((subject) => [subject.pair.slug, rebuild(subject)]),
  ])
}

/** The first example that both sides can render, or why there is none. */
export function firstRebuilt(
  { examples }: Component,
  old: RebuiltPreview | NotRebuilt | undefined,
): { example?: string } | NotRebuilt {
  if (!old || "reason" in old) return old ?? {}
  const reasons = examples.map(({ id, base = id }) =>
    [old.examples[id], old.examples[base]].find((each) => each && "reason" in each),
  )
  const at = reasons.indexOf(undefined)
  const [first] = reasons
  if (at < 0 && first && "reason" in first) return first
  return at > 0 ? { example: examples[at]?.id } : {}
}
