// A pair's frames have the viewport in which they were compared, and are cropped to their content.
import { type Clip, VIEWPORT } from "@vitrine/runtime/compare"

export interface Crop {
  /** The sides stand one above the other. */
  isStacked: boolean
  /** The height of each side. */
  height: number
  /** How far each frame's page is scrolled. */
  scroll: number
  frame: { left: number; top: number; width: number; height: number; scale: number }
}

const HEIGHT = { min: 168, max: 560, maxStacked: 300 }
const MIN_SIDE_WIDTH = 260
/** Keeps the content clear of the side's label. */
const LABEL_ROOM = 16

const clamp = (value: number, least: number, most: number) => Math.max(least, Math.min(most, value))

/** `available` is the width of both sides together. `top` is where the first difference is. */
export function cropOf(
  { clip, width, top = 0 }: { clip: Clip; width: number; top?: number },
  available: number,
  isSideBySide: boolean,
): Crop {
  const bottom = clip.y + clip.height
  const scroll = clamp(top - VIEWPORT.height / 3, 0, bottom - VIEWPORT.height)
  const y = Math.max(0, clip.y - scroll)
  const tall = Math.min(VIEWPORT.height, bottom - scroll) - y

  const half = (available - 1) / 2
  const scaleIn = (room: number) => Math.min(1, room / clip.width, HEIGHT.max / tall)
  const isWideAndLow = scaleIn(half) < 0.75 && tall * scaleIn(available) <= HEIGHT.maxStacked
  const isStacked = isSideBySide && (half < MIN_SIDE_WIDTH || isWideAndLow)
  const room = isSideBySide && !isStacked ? half : available
  const scale = scaleIn(room)
  const frame = { width: Math.max(width, clip.x + clip.width), height: VIEWPORT.height }
  const height = Math.round(clamp(tall * scale + 2 * LABEL_ROOM, HEIGHT.min, frame.height * scale))

  /** Centres the content, as far as the frame still covers its side. */
  const offset = (side: number, middle: number, size: number) =>
    Math.round(
      size * scale < side
        ? (side - size * scale) / 2
        : clamp(side / 2 - middle * scale, side - size * scale, 0),
    )
  return {
    isStacked,
    height,
    scroll,
    frame: {
      ...frame,
      scale,
      left: offset(room, clip.x + clip.width / 2, frame.width),
      top: offset(height, y + tall / 2, frame.height),
    },
  }
}
