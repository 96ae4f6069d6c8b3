import { text } from "node:stream/consumers"
import { VitrineError } from "@vitrine/manifest"
import type { RenderRequest } from "./render.ts"

export interface TargetFlags extends Omit<RenderRequest, "props" | "width"> {
  props?: string
  width?: string
}

/** The argument is a page if it starts with a slash, JSX if with "<", and otherwise a component. "-" reads it from stdin. */
export async function requestFrom(flags: TargetFlags, argument: string | undefined): Promise<RenderRequest> {
  const given = argument === "-" ? (await text(process.stdin)).trim() : argument
  const kind = given?.startsWith("/") ? "path" : given?.startsWith("<") ? "jsx" : "component"
  return {
    ...flags,
    ...(given !== undefined && { [kind]: given }),
    props: flags.props === undefined ? undefined : parseProps(flags.props),
    width: flags.width === undefined ? undefined : Number(flags.width),
  }
}

function parseProps(json: string): RenderRequest["props"] {
  try {
    const props = JSON.parse(json)
    if (props?.constructor === Object) return props
  } catch {
    // The message below covers this too.
  }
  throw new VitrineError(`--props is not a JSON object.\n  Write it as --props '{"size":"lg"}'.`)
}
