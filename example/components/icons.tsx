import type { ComponentProps } from "react"

export interface IconProps extends ComponentProps<"svg"> {
  /** Width and height in pixels. */
  size?: number
}

function Glyph({ size = 16, ...props }: IconProps) {
  return (
    <svg
      aria-hidden="true"
      width={size}
      height={size}
      viewBox="0 0 20 20"
      fill="none"
      stroke="currentColor"
      strokeWidth={1.6}
      strokeLinecap="round"
      strokeLinejoin="round"
      {...props}
    />
  )
}

/** A coffee bean; also the logo. */
export const BeanIcon = (props: IconProps) => (
  <Glyph {...props}>
    <g transform="rotate(35 10 10)">
      <ellipse cx="10" cy="10" rx="5.5" ry="7.75" />
      <path d="M10 2.25c-3.2 5.4 3.2 10.1 0 15.5" />
    </g>
  </Glyph>
)

/** A bag of coffee, or an order. */
export const BagIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="M6 2.75h8v3l1.75 3v8.5H4.25v-8.5L6 5.75zM6 5.75h8M8 12.5h4" />
  </Glyph>
)

/** Roasting. */
export const FlameIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="M9.5 2.5c3.5 2 5.75 5.5 5.75 9.5a5.25 5.25 0 0 1-10.5 0c0-1.6.6-3 1.5-4l1.75 1.75c1.5-2 2-4.5 1.5-7.25z" />
  </Glyph>
)

/** Deliveries. */
export const TruckIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="M3.75 14H2V4.75h9.5V14H7.25M11.5 7.5h3.75L18 11v3h-1.5M11.5 14H13" />
    <circle cx="5.5" cy="14.5" r="1.75" />
    <circle cx="14.75" cy="14.5" r="1.75" />
  </Glyph>
)

/** Money. */
export const CoinIcon = (props: IconProps) => (
  <Glyph {...props}>
    <circle cx="10" cy="10" r="7.25" />
    <path d="m10 6.5 3 3.5-3 3.5L7 10z" />
  </Glyph>
)

/** A date. */
export const CalendarIcon = (props: IconProps) => (
  <Glyph {...props}>
    <rect x="3" y="4.25" width="14" height="12.75" rx="2" />
    <path d="M3 8.5h14M7 2.5v3M13 2.5v3" />
  </Glyph>
)

/** Done or chosen. */
export const CheckIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="m4.5 10.5 3.75 3.75 7.25-8.5" />
  </Glyph>
)

/** Opens something below. */
export const ChevronDownIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="m5.5 8 4.5 4.5L14.5 8" />
  </Glyph>
)

/** Dismisses. */
export const CloseIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="m5.25 5.25 9.5 9.5m0-9.5-9.5 9.5" />
  </Glyph>
)

/** Adds. */
export const PlusIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="M10 4.25v11.5M4.25 10h11.5" />
  </Glyph>
)

/** Further actions. */
export const MoreIcon = (props: IconProps) => (
  <Glyph {...props}>
    <circle cx="4.5" cy="10" r=".75" />
    <circle cx="10" cy="10" r=".75" />
    <circle cx="15.5" cy="10" r=".75" />
  </Glyph>
)

/** A notice. */
export const InfoIcon = (props: IconProps) => (
  <Glyph {...props}>
    <circle cx="10" cy="10" r="7.25" />
    <path d="M10 9.5v4M10 6.5v.1" />
  </Glyph>
)

/** Dark mode. */
export const MoonIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="M8.25 3A7.2 7.2 0 1 0 17 11.75 6.75 6.75 0 0 1 8.25 3z" />
  </Glyph>
)

/** The ocean brand. */
export const WaveIcon = (props: IconProps) => (
  <Glyph {...props}>
    <path d="M2.5 7.5c2.5-4 5 3 7.5-.5s5 2.5 7.5-.5M2.5 13.5c2.5-4 5 3 7.5-.5s5 2.5 7.5-.5" />
  </Glyph>
)
