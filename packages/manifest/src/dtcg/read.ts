import { VitrineError } from "../project.ts"
import type { Json } from "../schema.ts"
import { isJsonObject } from "../values.ts"
import { COLOR_SPACES, tidy } from "./values.ts"

/** A token of a file, with its references followed. */
export interface Incoming {
  path: string[]
  type: string
  /** Absent for a type that CSS variables cannot hold, such as a gradient. */
  css?: string
  /** The path of the token that it is an alias of. */
  alias?: string[]
  description?: string
}

type Group = { [key: string]: Json }

const MAX_DEPTH = 64
const WEIGHTS: Record<string, number> = {
  ...{
    thin: 100,
    hairline: 100,
    "extra-light": 200,
    "ultra-light": 200,
    light: 300,
    normal: 400,
    regular: 400,
    book: 400,
    medium: 500,
  },
  ...{
    "semi-bold": 600,
    "demi-bold": 600,
    bold: 700,
    "extra-bold": 800,
    "ultra-bold": 800,
    black: 900,
    heavy: 900,
    "extra-black": 950,
    "ultra-black": 950,
  },
}

/** Reads a DTCG document. Throws with the path of each thing that is wrong in it. */
export function readDtcg(document: Json, file: string): Incoming[] {
  if (!isJsonObject(document))
    throw new VitrineError(`${file} is not a token file: it must hold one JSON object.`)
  const found = new Map<string, { path: string[]; node: Group; type?: Json }>()
  const faults: string[] = []

  function collect(node: Group, path: string[], inherited: Json | undefined) {
    const type = node.$type ?? inherited
    if ("$value" in node || "$ref" in node) return void found.set(path.join("."), { path, node, type })
    if ("$extends" in node)
      faults.push(
        `${path.join(".")}: $extends is not supported. Export the file with its groups written out.`,
      )
    for (const [key, child] of Object.entries(node)) {
      if (key.startsWith("$") && key !== "$root") continue
      if (isJsonObject(child) && path.length < MAX_DEPTH) collect(child, [...path, key], type)
      else faults.push(`${[...path, key].join(".")}: expected a group, or a token with a $value.`)
    }
  }
  collect(document, [], undefined)

  const aliasOf = (value: Json | undefined) =>
    typeof value === "string" ? /^\{(.+)\}$/.exec(value)?.[1] : undefined
  const pointed = (pointer: string) =>
    pointer
      .split("/")
      .slice(1)
      .reduce<Json | undefined>(
        (node, key) =>
          node && typeof node === "object"
            ? (node as Group)[key.replaceAll("~1", "/").replaceAll("~0", "~")]
            : undefined,
        document,
      )

  function resolve(value: Json | undefined, depth: number): Json {
    if (depth > MAX_DEPTH) throw new Error("its aliases form a cycle.")
    const alias = aliasOf(value)
    const pointer = isJsonObject(value) && typeof value.$ref === "string" ? value.$ref : undefined
    if (alias || pointer) {
      const target = alias ? found.get(alias)?.node : pointed(pointer ?? "")
      if (target === undefined)
        throw new Error(`it refers to ${alias ? `{${alias}}` : pointer}, which is not in the file.`)
      return resolve(isJsonObject(target) && "$value" in target ? target.$value : target, depth + 1)
    }
    if (Array.isArray(value)) return value.map((item) => resolve(item, depth + 1))
    return isJsonObject(value)
      ? Object.fromEntries(Object.entries(value).map(([key, item]) => [key, resolve(item, depth + 1)]))
      : (value ?? null)
  }
  const typeOf = (key: string): Json | undefined => {
    const { type, node } = found.get(key) ?? {}
    const alias = aliasOf(node?.$value)
    return type ?? (alias && typeOf(alias))
  }

  const tokens = [...found].flatMap(([key, { path, node }]): Incoming[] => {
    try {
      const value = resolve("$value" in node ? node.$value : node, 0)
      const type = typeOf(key)
      if (typeof type !== "string") throw new Error("it has no $type, and nor has any group around it.")
      const description = typeof node.$description === "string" ? node.$description : undefined
      return [{ path, type, css: toCss(type, value), alias: aliasOf(node.$value)?.split("."), description }]
    } catch (error) {
      faults.push(`${key}: ${(error as Error).message}`)
      return []
    }
  })
  if (faults.length === 0 && tokens.length === 0)
    faults.push("It holds no token. A token is an object with a $value.")
  if (faults.length > 0)
    throw new VitrineError(
      `${file} is not a valid token file, so nothing was written.\n  ${faults.slice(0, 20).join("\n  ")}`,
    )
  return tokens
}

function numberOf(value: Json | undefined, what = "its value"): number {
  if (typeof value !== "number") throw new Error(`${what} must be a number.`)
  return tidy(value)
}

/** Drafts of the format wrote "16px" and "#fff", as many tools still do. */
function quantity(value: Json | undefined, units: string[]): string {
  const text = isJsonObject(value) ? `${numberOf(value.value)}${value.unit}` : String(value)
  if (!new RegExp(`^-?\\d*\\.?\\d+(${units.join("|")})$|^0$`).test(text))
    throw new Error(`expected a number with the unit ${units.join(" or ")}.`)
  return text
}

function color(value: Json | undefined): string {
  if (typeof value === "string" && /^#([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.test(value))
    return value.toLowerCase()
  if (!isJsonObject(value)) throw new Error("expected a colour with a colorSpace and components.")
  const { colorSpace: space, components, alpha = 1 } = value
  if (typeof space !== "string" || !COLOR_SPACES.includes(space))
    throw new Error(
      `the colour space ${JSON.stringify(space)} is unknown. The format has ${COLOR_SPACES.join(", ")}.`,
    )
  if (!Array.isArray(components) || components.length !== 3) throw new Error("a colour has three components.")
  const numbers = components.map((each) => (each === "none" ? 0 : numberOf(each, "each component")))
  const opacity = numberOf(alpha, "alpha")
  if (opacity < 0 || opacity > 1 || (space === "srgb" && numbers.some((each) => each < 0 || each > 1)))
    throw new Error("alpha and sRGB components go from 0 to 1.")
  const end = opacity < 1 ? ` / ${opacity})` : ")"
  if (space === "srgb") {
    const bytes = numbers.map((each) => Math.round(each * 255))
    return opacity < 1
      ? `rgb(${bytes.join(" ")}${end}`
      : `#${bytes.map((byte) => byte.toString(16).padStart(2, "0")).join("")}`
  }
  if (space === "hsl" || space === "hwb") return `${space}(${numbers[0]} ${numbers[1]}% ${numbers[2]}%${end}`
  return /^(ok)?l(ab|ch)$/.test(space)
    ? `${space}(${numbers.join(" ")}${end}`
    : `color(${space} ${numbers.join(" ")}${end}`
}

function toCss(type: string, value: Json): string | undefined {
  const list = Array.isArray(value) ? value : [value]
  switch (type) {
    case "color":
      return color(value)
    case "dimension":
      return quantity(value, ["px", "rem"])
    case "duration":
      return quantity(value, ["ms", "s"])
    case "number":
      return String(numberOf(value))
    case "fontWeight":
      return String(
        numberOf(
          typeof value === "string" ? WEIGHTS[value] : value,
          "a weight that is not one of the format's names",
        ),
      )
    case "cubicBezier":
      if (list.length !== 4) throw new Error("a curve has four numbers.")
      return `cubic-bezier(${list.map((each) => numberOf(each)).join(", ")})`
    case "fontFamily":
      if (!list.every((each) => typeof each === "string" && !/\p{Cc}/u.test(each)))
        throw new Error("expected a font's name, or a list of them.")
      return list
        .map((name) => (/^-?[a-z][\w-]*$/i.test(String(name)) ? name : JSON.stringify(name)))
        .join(", ")
    case "shadow":
      return list
        .flat()
        .map((layer) => {
          if (!isJsonObject(layer)) throw new Error("a shadow is an object, or a list of them.")
          const lengths = ["offsetX", "offsetY", "blur", "spread"].map((key) =>
            quantity(layer[key], ["px", "rem"]).replace(/^0px$/, "0"),
          )
          return `${layer.inset ? "inset " : ""}${lengths.join(" ")} ${color(layer.color)}`
        })
        .join(", ")
    default:
      return undefined
  }
}
