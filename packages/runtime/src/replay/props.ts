import {
  amountOfData,
  decodeRecorded,
  fieldsOfRecorded,
  isUnrecorded,
  type Json,
  type RecordedFields,
  type Replay,
  taggedOf,
} from "@vitrine/manifest"
import type { Props } from "../elements/element-tree.ts"
import { isSetByExample } from "../elements/real-props.ts"
import { logged } from "../samples/logged.ts"

/** What was decoded for each name, and the value that the app's code gave at first. */
const decoded = new WeakMap<object, Map<string, { first: unknown; value: unknown }>>()

/** The props of the example's element, replaced by the recorded ones. */
export function replayedProps({ page, props }: Replay, written: Props): Props {
  // The page did not pass these. A recording with no page has only some of the props.
  const unused =
    page === undefined ? [] : Object.keys(written).filter((name) => !isSetByExample(name, written[name]))
  // Stubs would return nothing where the component's own default works.
  const missing = Object.entries(props)
    .filter(([name, value]) => written[name] === undefined && isMostlyFunctions(value))
    .map(([name]) => name)
  const absent = (names: string[]) => Object.fromEntries(names.map((name) => [name, undefined]))
  return { ...written, ...absent(unused), ...replayedFields(props, written), ...absent(missing) }
}

/** Fewer are likely to be the app's own handlers, whose presence may decide what is shown. */
const MANY_FUNCTIONS = 12

const functionsIn = (value: Json): number =>
  Object.values(fieldsOfRecorded(value) ?? {}).reduce<number>(
    (sum, part) => sum + functionsIn(part),
    Number(taggedOf(value)?.$ === "function"),
  )

/** A library's object, such as a locale of date-fns. */
const isMostlyFunctions = (value: Json) => functionsIn(value) >= Math.max(MANY_FUNCTIONS, amountOfData(value))

/**
 * Decodes each field once, so that effects do not run again. A text, a number or a flag that the app's code
 * has since changed keeps its new value, so an input can still be typed in.
 */
export function replayedFields(fields: RecordedFields, live: Props): Props {
  const known = decoded.get(fields) ?? new Map()
  // The server's copy would be shared by every request.
  if (typeof window !== "undefined") decoded.set(fields, known)
  const replay = (name: string, recorded: Json) => {
    if (isUnrecorded(recorded)) return decodeRecorded(recorded, live[name], stubOnThisSide, name)
    const entry = known.get(name) ?? {
      first: live[name],
      value: decodeRecorded(recorded, live[name], stubOnThisSide, name),
    }
    known.set(name, entry)
    const hasChanged = Object(live[name]) !== live[name] && !Object.is(live[name], entry.first)
    return hasChanged ? live[name] : entry.value
  }
  return Object.fromEntries(Object.entries(fields).map(([name, recorded]) => [name, replay(name, recorded)]))
}

/** The server cannot pass a function to a client component. */
const stubOnThisSide = (name: string) => (typeof window === "undefined" ? undefined : logged(name))
