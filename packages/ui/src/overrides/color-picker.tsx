import { type parseColor, toHex } from "@vitrine/tokens/color"
import { Swatch } from "../common/swatch.tsx"

interface ColorPickerProps {
  label: string
  color: ReturnType<typeof parseColor>
  /** The browser's picker has no alpha, so this gets six digits. */
  onChange(hex: string): void
  onBlur?(): void
}

/** A swatch that opens the browser's colour picker. */
export function ColorPicker({ label, color, onChange, onBlur }: ColorPickerProps) {
  return (
    <span className="v-override-picker">
      <Swatch color={color ? toHex(color) : "transparent"} />
      <input
        type="color"
        className="v-cover-input"
        aria-label={`Pick a colour: ${label}`}
        value={color ? toHex({ ...color, alpha: 1 }) : "#808080"}
        onChange={({ target }) => onChange(target.value)}
        onBlur={onBlur}
      />
    </span>
  )
}
