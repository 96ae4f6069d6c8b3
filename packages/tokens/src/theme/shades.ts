// The generator's colour maths. It works in OKLCH, and every colour that it makes is one of sRGB's 8-bit colours.
import { converter, convertOklabToRgb, convertRgbToOklab, parse, wcagLuminance } from "culori"
import { colorFunctionOf, inChannelsOf, type Rgba } from "../channels.ts"
import { contrastRatio, parseColor, toHex } from "../color.ts"

export interface Color extends Rgba {
  l: number
  c: number
  /** In degrees. */
  h: number
  /** How the user wrote it, if that was in `oklch()`. */
  text?: string
  /** WCAG's relative luminance. */
  luminance: number
  /** The luminance before it was rounded to 8 bits, which is what the audit rates. */
  exactLuminance: number
}

/** Gives the colour of one family that has a lightness. */
export type Shades = (lightness: number) => Color

const RADIANS = Math.PI / 180
const CHANNELS = ["r", "g", "b"] as const

export const clamp = (value: number, min: number, max: number) => Math.min(max, Math.max(min, value))
const byteOf = (channel: number) => Math.round(clamp(channel, 0, 1) * 255)

/** Rounds to 8 bits, so that a colour is the same once it has been written and read again. */
export function fromRgba(exact: Rgba): Color {
  const [r, g, b] = [byteOf(exact.r) / 255, byteOf(exact.g) / 255, byteOf(exact.b) / 255]
  const lab = convertRgbToOklab({ r, g, b })
  const h = (Math.atan2(lab.b, lab.a) / RADIANS + 360) % 360
  const c = Math.sqrt(lab.a ** 2 + lab.b ** 2)
  const luminance = luminanceOf({ r, g, b })
  return {
    r,
    g,
    b,
    alpha: exact.alpha,
    l: lab.l,
    c,
    h,
    luminance,
    exactLuminance: luminance,
    text: undefined,
  }
}

export const fromWritten = (exact: Rgba): Color => ({
  ...fromRgba(exact),
  exactLuminance: luminanceOf(exact),
})

const luminanceOf = ({ r, g, b }: Omit<Rgba, "alpha">) => wcagLuminance({ mode: "rgb", r, g, b })

/** The same as `contrastRatio`, but quicker. With "exactLuminance" it is the ratio that the audit finds. */
export function contrastOf(
  text: Color,
  surface: Color,
  page?: Color,
  key: "luminance" | "exactLuminance" = "luminance",
): number {
  if (text.alpha < 1 || surface.alpha < 1) return contrastRatio(text, surface, page)
  return (Math.max(text[key], surface[key]) + 0.05) / (Math.min(text[key], surface[key]) + 0.05)
}

export const ratioOf = (text: Color, surface: Color, page: Color) =>
  contrastOf(text, surface, page, "exactLuminance")

export const WHITE = fromRgba({ r: 1, g: 1, b: 1, alpha: 1 })
export const BLACK = fromRgba({ r: 0, g: 0, b: 0, alpha: 1 })

const rgbOf = (l: number, c: number, h: number) =>
  convertOklabToRgb({ l, a: c * Math.cos(h * RADIANS), b: c * Math.sin(h * RADIANS) })

const isInGamut = ({ r, g, b }: Omit<Rgba, "alpha">, slack: number) =>
  Math.min(r, g, b) >= -slack && Math.max(r, g, b) <= 1 + slack

/** A colour beyond sRGB keeps its lightness and hue, and loses chroma. */
export function fromOklch(lightness: number, chroma: number, hue: number, alpha = 1): Color {
  const l = clamp(lightness, 0, 1)
  const fits = (c: number) => isInGamut(rgbOf(l, c, hue), 0.001)
  const { r, g, b } = rgbOf(l, fits(chroma) ? chroma : search(Math.min(chroma, 0.4), 0, fits), hue)
  return fromRgba({ r, g, b, alpha })
}

/** The value nearest to `failing` that passes, by bisection. */
export function search(failing: number, passing: number, passes: (value: number) => boolean): number {
  let [bad, good] = [failing, passing]
  while (Math.abs(bad - good) > 0.0003) {
    const middle = (bad + good) / 2
    if (passes(middle)) good = middle
    else bad = middle
  }
  return good
}

/** Reads a colour that the user chose. Undefined unless it is an opaque colour. */
export function readColor(written: string): { color: Color; isBeyondSrgb: boolean } | undefined {
  // A shell takes an unquoted `#` for a comment, so it may be left out.
  const text = written
    .trim()
    .toLowerCase()
    .replace(/^(?=([\da-f]{3}){1,2}$)/, "#")
  const clipped = parseColor(text)
  if (clipped?.alpha !== 1) return undefined
  const literal = /^(ok)?l(ab|ch)\([^(]*$|^color\([^(]*$/.test(text) ? parse(text) : undefined
  const [rgb, oklch] = [converter("rgb")(literal), converter("oklch")(literal)]
  if (rgb && oklch && !isInGamut(rgb, 0.002))
    return { color: fromOklch(oklch.l, oklch.c, oklch.h ?? 0), isBeyondSrgb: true }
  const color = fromRgba(clipped)
  const isKept = rgb && isInGamut(rgb, 0.0002) && /^oklch\([\d. %]+\)$/.test(text)
  return { color: isKept ? { ...fromWritten(clipped), text } : color, isBeyondSrgb: false }
}

/** The distance in OKLab. Two colours that are 0.02 apart are just told apart. */
export function distance(a: Color, b: Color): number {
  const chord = a.c ** 2 + b.c ** 2 - 2 * a.c * b.c * Math.cos((a.h - b.h) * RADIANS)
  return Math.sqrt((a.l - b.l) ** 2 + Math.max(0, chord))
}

const bytesApart = (a: Color, b: Color) =>
  Math.round(255 * Math.max(Math.abs(a.r - b.r), Math.abs(a.g - b.g), Math.abs(a.b - b.b)))

export const isSameColor = (a: Color | undefined, b: Color | undefined) =>
  a !== undefined && b !== undefined && a.alpha === b.alpha && bytesApart(a, b) === 0

/** Whether a colour is one of these shades, but for the rounding to 8 bits. */
export function isAmong(color: Color, shades: Shades): boolean {
  const first = shades(color.l)
  const isNear = (shade: Color) => bytesApart(color, shade) <= 1 || distance(color, shade) < 0.003
  if (isNear(first)) return true
  // At the gamut's edge, a little more lightness allows much less chroma.
  const mayBe = distance(color, first) < 0.05
  return mayBe && [1, -1, 2, -2, 3, -3, 4, -4].some((step) => isNear(shades(color.l + step * 0.0006)))
}

/** How much of a family's greatest chroma a shade has: all of it in the middle, and none at white and black. */
function chromaAt(lightness: number): number {
  const l = clamp(lightness, 0, 1)
  return l > 0.65 ? ((1 - l) / 0.35) ** 0.85 : Math.min(1, (l / 0.52) ** 1.3)
}

/** A pastel or a very dark colour gives middle shades with up to this many times its chroma. */
const MAX_GAIN = 1.6

/** The family of a colour, with this share of its chroma. */
export function shadesOf({ l, c, h }: Color, share = 1, maxChroma = 1): Shades {
  // A darker yellow of the same hue is olive, so it turns towards amber.
  const yellowness = clamp(1.5 - Math.abs(h - 98) / 16, 0, 1)
  return (lightness) => {
    const gain = Math.min(MAX_GAIN, chromaAt(lightness) / Math.max(chromaAt(l), 0.01))
    const turn = yellowness * clamp((l - lightness) * 70, 0, 20)
    const full = share < 1 ? fromOklch(lightness, c * gain, h - turn).c : c * gain
    return fromOklch(lightness, Math.min(maxChroma, full * share), h - turn)
  }
}

/** The most chroma that still reads as a grey. */
const GREY_CHROMA = 0.032

/** Greys with a trace of a colour's hue. */
export function greysOf({ c, h }: Color, share = 1): Shades {
  const chroma = Math.min(c, GREY_CHROMA) * share
  return (l) => fromOklch(l, chroma * (l > 0.12 && l < 0.52 ? Math.max(0.6, chromaAt(l)) : chromaAt(l)), h)
}

export const withAlpha = (color: Color, alpha: number): Color =>
  alpha === color.alpha ? color : { ...color, alpha, text: undefined }

/** "hsl" or "rgb", for a value that is bare channels. Most values are not, and need not be parsed. */
export const channelsIn = (value: string) => (/^[\d.]/.test(value) ? colorFunctionOf(value) : undefined)

/** Prints a colour in the notation of the value that it replaces. */
export function printColor(color: Color, replaced: string): string {
  if (channelsIn(replaced)) return inChannelsOf(replaced, color)
  const [, name = ""] = /^(oklch|hsl|rgb)a?\(/i.exec(replaced) ?? []
  if (name.toLowerCase() === "oklch") return color.text ?? printOklch(color)
  if (!name && color.alpha === 1) return toHex(color)
  // Hex would round an opacity.
  const hasCommas = replaced.includes(",")
  const [space, sample] = name.toLowerCase() === "hsl" ? ["hsl", "0 0% 0%"] : ["rgb", "0 0 0"]
  const channels = inChannelsOf(hasCommas ? sample.replaceAll(" ", ", ") : sample, color)
  return `${space}${hasCommas && color.alpha < 1 ? "a" : ""}(${channels})`
}

/** With the fewest digits that give the same colour, and stay in gamut. */
function printOklch(color: Color): string {
  const round = (value: number, digits: number) => Math.round(value * 10 ** digits) / 10 ** digits
  // An error in a channel that is nearly 0 hardly affects contrast.
  const isNear = (own: number, other: number) => Math.abs(own - other) * 255 < (own < 0.05 ? 0.45 : 0.25)
  const alpha = color.alpha < 1 ? ` / ${round(color.alpha * 100, 3)}%` : ""
  for (let digits = 3; ; digits++) {
    // At the gamut's edge, the chroma may have to be rounded down.
    for (const chroma of [color.c, Math.max(0, color.c - 10 ** -digits)]) {
      const [l, c] = [round(color.l, digits), round(chroma, digits)]
      const h = c === 0 ? 0 : round(color.h, digits - 2)
      const rgb = rgbOf(l, c, h)
      const isSame = isInGamut(rgb, 0.0001) && CHANNELS.every((each) => isNear(color[each], rgb[each]))
      if (isSame || digits === 6) return `oklch(${l} ${c} ${h}${alpha})`
    }
  }
}
