import { expect, test } from "vitest"
import { isInvalidColor } from "./color-syntax.ts"

test.each([
  "hsl(#fafafa)",
  "hsl(hsl(0 0% 100%))",
  "rgb(oklch(0.5 0.1 20) / 0.5)",
  "rgba(0 0 0, 0.5)",
  "rgb(0, 0, 0 / 0.5)",
  "rgb(0 0 0 0.5)",
  "hsl(0, 0, 0)",
  "hsl(253 91% 58%%)",
  "oklch(0.5, 0.1, 20)",
  "oklch(from 0 0% 50% l c h)",
  "color-mix(in oklab, 0 0% 50% 20%, red)",
  "light-dark(red, bleu)",
  "#ff00f",
  "0 0% 100%",
  "16px",
])("%s is not a valid colour", (value) => expect(isInvalidColor(value)).toBe(true))

test.each([
  "#FFF8",
  "currentColor",
  "CanvasText",
  "transparent",
  "hsla(120deg, 50%, 50%, .5)",
  "oklch(50% none calc(1rad * sin(2)) / 10%)",
  "rgb(from currentColor r g b / 50%)",
  "color-mix(in oklch longer hue, currentColor 20%, color(a98-rgb 1 0 0))",
  "hsl(var(--set-by-a-script))",
  "linear-gradient(red, blue)",
])("%s is accepted", (value) => expect(isInvalidColor(value)).toBe(false))
