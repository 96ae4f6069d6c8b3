const sides = (pattern: string) =>
  ["top", "right", "bottom", "left"].map((side) => pattern.replace("*", side))
const words = (text: string) => text.split(/\s+/)

/** The properties that are compared, grouped by the kind of element on which they have an effect. */
export const PROPERTIES = {
  page: ["background-color", "background-image"],
  box: [
    ...words(`background-color background-image box-shadow opacity filter backdrop-filter mix-blend-mode
      outline-style clip-path mask-image border-top-left-radius border-top-right-radius
      border-bottom-right-radius border-bottom-left-radius`),
    ...sides("border-*-width"),
  ],
  layout: [
    ...words(`display position z-index overflow-x overflow-y width height min-width min-height max-width
      max-height aspect-ratio flex-grow flex-shrink flex-basis order align-self grid-column-start
      grid-column-end vertical-align transform translate rotate scale`),
    ...sides("padding-*"),
    ...sides("margin-*"),
  ],
  positioned: sides("*"),
  container: words(`row-gap column-gap flex-direction flex-wrap align-items justify-content justify-items
    grid-template-columns grid-template-rows`),
  bordered: sides("border-*-color").concat(sides("border-*-style")),
  outlined: words("outline-width outline-color outline-offset"),
  text: words(`color font-family font-size font-weight font-style font-variant-numeric line-height
    letter-spacing text-align text-transform text-decoration-line text-shadow text-overflow
    white-space-collapse text-wrap-mode list-style-type`),
  decorated: words("text-decoration-color text-decoration-thickness text-underline-offset"),
  pictured: words("object-fit object-position background-size background-position-x background-position-y"),
  control: ["accent-color"],
  shape: words("fill stroke stroke-width stroke-dasharray fill-opacity stroke-opacity opacity stop-color"),
}

export type Properties = typeof PROPERTIES

/** These only affect layout, so a change to one counts only if it has moved something. */
export const LAYOUT_PROPERTIES = new Set([
  ...PROPERTIES.layout,
  ...PROPERTIES.positioned,
  ...PROPERTIES.container,
])
