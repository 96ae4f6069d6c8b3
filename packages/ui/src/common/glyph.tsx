/** Strokes on a 16 × 16 grid. */
const PATHS = {
  alert: "M8 2.25 14.25 13.25H1.75ZM8 6.5v3M8 11.4v.1",
  "arrow-down": "M8 3v10M4 9l4 4 4-4",
  "arrow-up": "M8 13V3M4 7l4-4 4 4",
  indent: "M7.5 4h6M9.5 8h4M7.5 12h6M2.5 5.5 5 8l-2.5 2.5",
  layout: "M2.25 2.75h11.5v10.5H2.25ZM2.25 6h11.5M6.5 6v7.25",
  outdent: "M7.5 4h6M9.5 8h4M7.5 12h6M5 5.5 2.5 8 5 10.5",
  phone: "M4.5 1.75h7v12.5h-7ZM7.25 12h1.5",
  placeholder: "M2.25 3.25h11.5v9.5H2.25ZM2.25 12.75l11.5-9.5",
  redo: "m10.5 3 3 3-3 3M13.5 6H6a3.5 3.5 0 0 0 0 7h2.5",
  text: "M3.5 5V3.25h9V5M8 3.25v9.5M6.25 12.75h3.5",
  trash: "M2.75 4.5h10.5M6.25 4.5v-2h3.5v2M4.25 4.5l.5 9h6.5l.5-9",
  undo: "m5.5 3-3 3 3 3M2.5 6H10a3.5 3.5 0 0 1 0 7H7.5",
  unwrap: "M2.25 5V2.25H5M11 2.25h2.75V5M13.75 11v2.75H11M5 13.75H2.25V11M6 6h4v4H6Z",
  wrap: "M2.25 2.25h11.5v11.5H2.25ZM6 6h4v4H6Z",
  "arrow-right": "M3 8h10M9 4l4 4-4 4",
  branch:
    "M4.5 2v8.5M4.5 10.5a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5ZM11.5 2.5a1.75 1.75 0 1 0 0 3.5 1.75 1.75 0 0 0 0-3.5ZM11.5 6c0 3.5-2.5 5.5-5.25 6.1",
  download: "M8 2.5v8M4.75 7.5 8 10.75l3.25-3.25M2.75 13.5h10.5",
  pulse: "M1.5 8h3l2-5 3 10 2-5h3",
  check: "m3 8.5 3.25 3.25L13 5",
  "chevron-down": "m4.5 6.5 3.5 3.5 3.5-3.5",
  "chevron-right": "M6.5 4.5 10 8l-3.5 3.5",
  close: "m4 4 8 8M12 4l-8 8",
  code: "M5.25 4.5 1.75 8l3.5 3.5M10.75 4.5l3.5 3.5-3.5 3.5",
  columns:
    "M3.25 2.75h9.5a1.5 1.5 0 0 1 1.5 1.5v7.5a1.5 1.5 0 0 1-1.5 1.5h-9.5a1.5 1.5 0 0 1-1.5-1.5v-7.5a1.5 1.5 0 0 1 1.5-1.5ZM8 2.75v10.5",
  component: "M8 1.75 14.25 8 8 14.25 1.75 8ZM4.9 4.9l6.2 6.2M11.1 4.9l-6.2 6.2",
  copy: "M7 5.75h5.5c.7 0 1.25.55 1.25 1.25v5.5c0 .7-.55 1.25-1.25 1.25H7c-.7 0-1.25-.55-1.25-1.25V7c0-.7.55-1.25 1.25-1.25ZM3.5 10.25c-.7 0-1.25-.55-1.25-1.25V3.5c0-.7.55-1.25 1.25-1.25H9c.7 0 1.25.55 1.25 1.25",
  drop: "M8 1.75c2.5 2.9 4.5 5.4 4.5 8a4.5 4.5 0 0 1-9 0c0-2.6 2-5.1 4.5-8Z",
  external: "M5 11l6-6M5.75 5H11v5.25",
  grid: "M2.25 2.25h4.5v4.5h-4.5ZM9.25 2.25h4.5v4.5h-4.5ZM2.25 9.25h4.5v4.5h-4.5ZM9.25 9.25h4.5v4.5h-4.5Z",
  hash: "M6.5 2.5l-1.5 11M11 2.5l-1.5 11M3 5.75h10.5M2.5 10.25H13",
  home: "M2.75 6.75 8 2.25l5.25 4.5v6.75h-3.5V9.5h-3.5v4h-3.5Z",
  inspect:
    "M13.25 6.25V3.75a1 1 0 0 0-1-1h-8.5a1 1 0 0 0-1 1v8.5a1 1 0 0 0 1 1h2.5M7.5 7.5l6.25 2.25-2.8 1.2-1.2 2.8Z",
  link: "m6.25 9.75 3.5-3.5M7.25 4.25l1-1a3.18 3.18 0 0 1 4.5 4.5l-1 1M8.75 11.75l-1 1a3.18 3.18 0 0 1-4.5-4.5l1-1",
  lock: "M3.75 7.25h8.5v6.5h-8.5ZM5.5 7.25V5a2.5 2.5 0 0 1 5 0v2.25",
  unlock: "M3.75 7.25h8.5v6.5h-8.5ZM5.5 7.25V4.5a2.5 2.5 0 0 1 4.85-.85",
  menu: "M2.25 5h11.5M2.25 11h11.5",
  monitor: "M2 3h12v8H2ZM5.5 13.75h5M8 11v2.75",
  moon: "M13.5 9.5A5.75 5.75 0 1 1 6.5 2.5a5.1 5.1 0 0 0 7 7Z",
  page: "M3.25 1.75h6l3.5 3.5v9h-9.5ZM9.25 1.75v3.5h3.5",
  pause: "M5.5 3.25v9.5M10.5 3.25v9.5",
  record: "M8 3.25a4.75 4.75 0 1 0 0 9.5 4.75 4.75 0 0 0 0-9.5ZM8 7.25a.75.75 0 1 0 0 1.5.75.75 0 0 0 0-1.5Z",
  step: "M3.5 3.5v9l6.5-4.5ZM12.5 3.5v9",
  stop: "M4 4h8v8H4Z",
  play: "M4.75 3v10l8-5Z",
  reset: "M2.75 2.75v3.5h3.5M3 6.25a5.25 5.25 0 1 1-.1 3",
  search: "M7 2.25a4.75 4.75 0 1 0 0 9.5 4.75 4.75 0 0 0 0-9.5ZM10.5 10.5l3.25 3.25",
  shapes:
    "M5 2l3.25 5.25h-6.5ZM11.25 8.5a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5ZM2.25 10h3.75v3.75H2.25ZM10.5 2.75h3.25V6H10.5Z",
  sun: "M8 5.25a2.75 2.75 0 1 0 0 5.5 2.75 2.75 0 0 0 0-5.5ZM8 1.5v1M8 13.5v1M1.5 8h1M13.5 8h1M3.4 3.4l.7.7M11.9 11.9l.7.7M3.4 12.6l.7-.7M11.9 4.1l.7-.7",
}

export type GlyphName = keyof typeof PATHS

/** One of the docs' own icons. It is decoration: the control around it carries the name. */
export function Glyph({
  name,
  size = 14,
  className,
}: {
  name: GlyphName
  size?: number
  className?: string
}) {
  return (
    <svg
      aria-hidden="true"
      className={className}
      viewBox="0 0 16 16"
      style={{ width: size, height: size, fill: "none", stroke: "currentColor", strokeWidth: 1.4 }}
      strokeLinecap="round"
      strokeLinejoin="round"
    >
      <path d={PATHS[name]} />
    </svg>
  )
}
