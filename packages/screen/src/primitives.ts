import { type Prop, withPrefix } from "@vitrine/manifest"
import type { Scales } from "./scales.ts"
import {
  booleanProp,
  choiceProp,
  columns,
  type Key,
  keywordProp,
  type Primitive,
  type PrimitiveProp,
  type Style,
  type Styling,
  styling,
  tokenProp,
} from "./styling.ts"
import type { ScreenElement } from "./tree.ts"

const color = tokenProp("The colour of text.", "color", "text", ["color"])

const LAYOUT: Primitive["props"] = {
  gap: { ...tokenProp("The space between children.", "space", "gap", ["gap"]), default: 4 },
  align: keywordProp("How children line up across the flow.", "items", "align-items", {
    start: "flex-start",
    center: "center",
    end: "flex-end",
    stretch: "stretch",
    baseline: "baseline",
  }),
}

const BOX = {
  padding: tokenProp("The space inside, on every side.", "space", "p", ["padding-inline", "padding-block"]),
  paddingX: tokenProp("The space inside, left and right.", "space", "px", ["padding-inline"]),
  paddingY: tokenProp("The space inside, above and below.", "space", "py", ["padding-block"]),
  background: tokenProp("The colour behind it.", "color", "bg", ["background-color"]),
  color,
  border: tokenProp(
    "The colour of a hairline around it.",
    "color",
    "border",
    ["border-color"],
    styling("border", { "border-width": "1px", "border-style": "solid" }),
  ),
  radius: tokenProp("How round its corners are.", "radius", "rounded", ["border-radius"]),
  shadow: tokenProp("Its shadow.", "shadow", "shadow", ["box-shadow"]),
  maxWidth: tokenProp(
    "The widest that it gets. It is then centred.",
    "width",
    "max-w",
    ["max-width"],
    styling("mx-auto w-full", { "margin-inline": "auto", width: "100%" }),
  ),
  grow: booleanProp(
    "Takes the room that is left in a Stack.",
    styling("min-w-0 flex-1", { "min-width": "0", flex: "1" }),
  ),
}

const GRID = styling("grid grid-cols-1", {
  display: "grid",
  "grid-template-columns": "repeat(1, minmax(0, 1fr))",
})
const RATIOS = ["1:1", "1:2", "2:1", "1:3", "3:1", "auto:1", "1:auto"]
export const TEXT_TAGS = ["p", "span", "h1", "h2", "h3", "h4"]

/** The layout primitives, which Vitrine adds to the app's own components in every screen. */
export const PRIMITIVES = {
  Stack: {
    description: "Children in a column or a row.",
    base: styling("flex", { display: "flex" }),
    props: {
      direction: choiceProp(
        "Which way children flow.",
        { column: styling("flex-col", { "flex-direction": "column" }), row: styling() },
        "column",
      ),
      ...LAYOUT,
      justify: keywordProp("How children spread along the flow.", "justify", "justify-content", {
        start: "flex-start",
        center: "center",
        end: "flex-end",
        between: "space-between",
      }),
      wrap: booleanProp("Lets a row go on in the next line.", styling("flex-wrap", { "flex-wrap": "wrap" })),
      ...BOX,
    },
  },
  Grid: {
    description: "Equal columns, which become one on a narrow screen.",
    base: GRID,
    props: {
      columns: {
        description: "How many columns.",
        default: 2,
        choices: (scales) =>
          new Map(
            Array.from({ length: 12 }, (_, index) => index + 1).map((count) => [
              count,
              count === 1 ? styling() : columns(scales, count, `repeat(${count}, minmax(0, 1fr))`),
            ]),
          ),
      },
      ...LAYOUT,
      ...BOX,
    },
  },
  Split: {
    description: "Two children side by side, or one above the other on a narrow screen.",
    base: GRID,
    props: {
      ratio: {
        description: "The share of each side. With auto, a side is as wide as its content.",
        default: "1:1",
        choices: (scales) =>
          new Map(
            RATIOS.map((ratio) => {
              const tracks = ratio
                .split(":")
                .map((share) => (share === "auto" ? share : `minmax(0,${share}fr)`))
              return [ratio, columns(scales, `[${tracks.join("_")}]`, tracks.join(" "))]
            }),
          ),
      },
      ...LAYOUT,
      ...BOX,
    },
  },
  Text: {
    description: "A paragraph or a heading, in the app's type.",
    base: styling(),
    props: {
      as: choiceProp("Its HTML tag.", Object.fromEntries(TEXT_TAGS.map((tag) => [tag, styling()])), "p"),
      font: tokenProp("Its typeface.", "font", "font", ["font-family"]),
      size: tokenProp("Its size, with the line height that goes with it.", "size", "text", ["font-size"]),
      weight: tokenProp("How bold it is.", "weight", "font", ["font-weight"]),
      color,
      align: keywordProp("Which side its lines keep to.", "text", "text-align", {
        start: "start",
        center: "center",
        end: "end",
      }),
    },
  },
  Placeholder: {
    description: "A rough block for what is not designed yet.",
    base: styling("grid place-items-center border border-dashed border-current text-center opacity-70", {
      display: "grid",
      "place-items": "center",
      border: "1px dashed currentColor",
      "text-align": "center",
      opacity: "0.7",
    }),
    props: {
      height: {
        ...tokenProp("The least height that it takes.", "space", "min-h", ["min-height"]),
        default: 24,
      },
      padding: { ...BOX.padding, default: 4 },
      radius: BOX.radius,
      grow: BOX.grow,
    },
  },
} satisfies Record<string, Primitive>

export type PrimitiveName = keyof typeof PRIMITIVES

export const primitiveOf = (name: string): Primitive => PRIMITIVES[name as PrimitiveName]

const choicesCache = new WeakMap<Scales, Map<PrimitiveProp, Map<Key, Styling>>>()

export function choicesOf(prop: PrimitiveProp, scales: Scales): Map<Key, Styling> {
  const ofScales = choicesCache.get(scales) ?? new Map<PrimitiveProp, Map<Key, Styling>>()
  const choices = ofScales.get(prop) ?? prop.choices(scales)
  choicesCache.set(scales, ofScales.set(prop, choices))
  return choices
}

/** A primitive's props in the manifest's format, so that it is validated and gets controls like a component. */
export function propsOfPrimitive(name: string, scales: Scales): Prop[] {
  const own = Object.entries(primitiveOf(name).props).map(([name, prop]): Prop => {
    const about = { name, required: false, default: prop.default, description: prop.description }
    const options = [...choicesOf(prop, scales).keys()].filter((key) => typeof key !== "boolean")
    return typeof prop.default === "boolean"
      ? { ...about, type: "boolean", schema: { kind: "boolean" } }
      : { ...about, type: "string", options, schema: { kind: "enum", options } }
  })
  const content: Prop =
    name === "Placeholder"
      ? {
          name: "purpose",
          type: "string",
          required: true,
          description: "What will go here.",
          schema: { kind: "string" },
        }
      : { name: "children", type: "ReactNode", required: false, schema: { kind: "node" } }
  return [content, ...own]
}

/** The HTML element, classes and style for a validated layout primitive. */
export function renderPrimitive(name: string, { props, children }: ScreenElement, scales: Scales) {
  const primitive = primitiveOf(name)
  const chosen = Object.entries(primitive.props).flatMap(([name, prop]) => {
    const choices = choicesOf(prop, scales)
    const key = (props[name] ?? prop.default) as Key
    // A token's name may be a number.
    return choices.get(key) ?? choices.get(String(key)) ?? []
  })
  const stylings = [primitive.base, ...chosen]
  return {
    tag: tagOfPrimitive(name, props),
    classes: stylings.flatMap(({ classes }) => classes.map((each) => withPrefix(each, scales))),
    style: Object.assign({}, ...stylings.map(({ style }) => style)) as Style,
    columns: stylings.find((each) => each.columns)?.columns,
    children: name === "Placeholder" ? [String(props.purpose ?? "Placeholder")] : children,
  }
}

export function tagOfPrimitive(name: string, props: ScreenElement["props"]): string {
  return name === "Text" ? (TEXT_TAGS.find((tag) => tag === props.as) ?? "p") : "div"
}
