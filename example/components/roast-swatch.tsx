interface RoastSwatchProps {
  /** The colour of the roasted beans, as any CSS colour. */
  color: string
  /** The coffee's name. */
  label: string
}

/** Names a coffee beside the colour that it is roasted to. */
export const RoastSwatch = ({ color, label }: RoastSwatchProps) => (
  <span className="inline-flex items-center gap-2 font-label">
    <span className="size-3 shrink-0 rounded-full ring-2 ring-line" style={{ backgroundColor: color }} />
    {label}
  </span>
)
