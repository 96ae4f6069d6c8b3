import { inkEnd } from "./paint.ts"

/** Anything taller may be keeping its width for a chart or a picture that has yet to come. */
const MAX_ROW_HEIGHT = 120

/** Something small, such as an icon button or a row of stars, would sit at the edge of the width that it was given. */
export function centerIfSmall(attempt: HTMLElement | null): void {
  const room = attempt?.querySelector<HTMLElement>(
    ':scope > :is([data-vitrine-room="narrow"], [data-vitrine-room="wide"])',
  )
  if (!room) return
  const { left, width, height } = room.getBoundingClientRect()
  const boxes = [...room.children].reduce((sum, child) => sum + child.getBoundingClientRect().width, 0)
  const ink = room.children.length <= 1 && height <= MAX_ROW_HEIGHT ? inkEnd(room) - left : width
  if ((boxes > 0 && boxes < width * 0.9) || (ink > 0 && ink < width * 0.4))
    room.toggleAttribute("data-vitrine-snug", true)
}
