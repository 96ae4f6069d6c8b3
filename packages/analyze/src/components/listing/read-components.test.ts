import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../../test/support/analysis.ts"

const namesOf = (items) => items.map(({ name }) => name)

test("every way to declare a component gives the same props, once, and other exports give none", async () => {
  const { components } = await analyzeFiles({
    "ui/props.ts": `export interface Props { tone?: "warm" | "cold" }`,
    "ui/all.tsx": `
      import React, { createContext, forwardRef, memo } from "react"
      import type { Props } from "./props"
      export function Plain(props: Props) { return <i /> }
      export const Typed: React.FC<Props> = () => <i />
      export const Wrapped = memo(forwardRef<HTMLElement, Props>((props, ref) => <i ref={ref} />))
      export class Old extends React.Component<Props> { render() { return <i /> } }
      const Listed = ((props: Props) => <i />) as React.FC<Props>
      export { Listed }
      export const Context = createContext(0)
      export const SIZES = [1]
      export function useThing() { return 1 }`,
    "ui/name-less.tsx": `import type * as Types from "./props"\nexport default (props: Types.Props) => <i />`,
    "ui/index.ts": `export * from "./all"`,
    "ui/all.test.tsx": "export const InTest = () => <i />",
  })
  expect(namesOf(components)).toEqual(["Listed", "NameLess", "Old", "Plain", "Typed", "Wrapped"])
  for (const { props } of components)
    expect(props).toMatchObject([{ name: "tone", required: false, options: ["warm", "cold"] }])
})

test("options keep their source order, with defaults and descriptions from wherever they are", async () => {
  const { components } = await analyzeFiles({
    "ui/styles.ts": `
      import { cva } from "class-variance-authority"
      export const styles = cva("", { variants: { size: { sm: "", md: "", lg: "" } }, defaultVariants: { size: "md" } })`,
    "ui/button.tsx": `
      import type { VariantProps } from "class-variance-authority"
      import type { styles } from "./styles"
      enum Side { Top = "top", Bottom = "bottom" }
      const ICONS = { zed: 1, ace: 2 }
      const LEVEL = 3
      interface Props extends React.ComponentProps<"button">, VariantProps<typeof styles> {
        side: Side // Where it points.
        icon?: keyof typeof ICONS
        level?: 3 | 1
        /** @deprecated Use side. */
        top?: boolean
      }
      /** Starts an action. */
      export function Button({ level: heading = LEVEL, ...props }: Props) { return <button {...props} /> }`,
  })
  const { props, domProps, description } = named(components, "Button")
  expect(description).toBe("Starts an action.")
  expect(namesOf(props).sort()).toEqual(["icon", "level", "side", "size", "top"])
  expect(named(props, "size")).toMatchObject({ options: ["sm", "md", "lg"], default: "md" })
  expect(named(props, "side")).toMatchObject({
    options: ["top", "bottom"],
    required: true,
    description: "Where it points.",
  })
  expect(named(props, "icon").options).toEqual(["zed", "ace"])
  expect(named(props, "level")).toMatchObject({ options: [3, 1], default: 3 })
  expect(named(props, "top").deprecated).toBe(true)
  expect(namesOf(domProps)).toEqual(["children", "disabled"])
})

test("a union gives every branch's props, and a generic its constraint", async () => {
  const { components } = await analyzeFiles({
    "ui/either.tsx": `
      type Props = { id: string } & ({ href: string } | { onPress(): void })
      export const Either = (props: Props) => <i />
      export const Rows = <Row extends { id: number }>(props: Pick<{ rows: Row[]; gone: 1 }, "rows">) => <i />`,
  })
  const required = named(components, "Either").props.map(({ name, required }) => [name, required])
  expect(Object.fromEntries(required)).toEqual({ id: true, href: false, onPress: false })
  expect(named(components, "Rows").props).toMatchObject([
    { name: "rows", schema: { kind: "array", item: { fields: [{ name: "id" }] } } },
  ])
})

test("parts share a page, icons share a sheet, and components with the same name get distinct slugs", async () => {
  const icon = (name) => `export const ${name}Icon = () => <svg><path d="M0 0" /></svg>`
  const { components, icons } = await analyzeFiles({
    "components/ui/card.tsx":
      "export const Card = () => <i />\nexport const CardTitle = () => <i />\nexport const Spinner = () => <i />",
    "app/shop/_parts/card.tsx": "export function Card() { return <i /> }\nCard.Price = () => <i />",
    "components/tabs.tsx":
      "const Root = () => <i />\nconst List = () => <i />\nexport const Tabs = { Root, List }",
    "components/icons.tsx": ["Sun", "Moon"].map(icon).join("\n"),
    "components/pick-group.tsx": "export const PickGroup = () => <i />\nexport const PickItem = () => <i />",
  })
  expect(Object.fromEntries(components.map(({ slug, parts }) => [slug, namesOf(parts)]))).toEqual({
    card: ["CardTitle"],
    spinner: [],
    "parts-card": ["Card.Price"],
    tabs: ["Tabs.List"],
    "pick-group": ["PickItem"],
  })
  expect(namesOf(icons)).toEqual(["SunIcon", "MoonIcon"])
})

test("the icons that the app imports from packages are listed, and nothing else of those packages", async () => {
  const pack = (name, exports) => ({
    [`node_modules/${name}/package.json`]: JSON.stringify({ name, type: "module", main: "index.js" }),
    [`node_modules/${name}/index.js`]: exports.map((each) => `export const ${each} = () => null`).join("\n"),
  })
  const { libraryIcons } = await analyzeFiles({
    ...pack("line-icons", ["Bell", "House", "SunIcon", "Unused", "Icon", "IconContext", "createIcon"]),
    ...pack("icon-paths", ["HomeShape"]),
    "components/icons.tsx": `export const SunIcon = () => <svg><path d="M0 0" /></svg>`,
    "components/nav.tsx": `
      import { Bell as Ring, House, SunIcon, Unused, Icon, IconContext, createIcon } from "line-icons"
      import { HomeShape } from "icon-paths"
      const others = [House, IconContext, createIcon]
      export const Nav = () => <i title={String(others)}><Ring /><SunIcon /><Icon shape={HomeShape} /></i>`,
    "components/stale.tsx": `import { Renamed } from "line-icons"\nexport const Stale = () => <Renamed />`,
  })
  expect(libraryIcons).toEqual(
    ["Bell", "House"].map((name) => ({ name, binding: { export: name }, importPath: "line-icons" })),
  )
})

test("each component's environment is the server or the client, by what it needs", async () => {
  const { components } = await analyzeFiles({
    "lib/db.ts": `import "server-only"\nexport const rows = []`,
    "ui/a.tsx": "export async function Slow() { return <i /> }",
    "ui/b.tsx": `import { rows } from "../lib/db"\nexport const Private = () => <i>{rows}</i>`,
    "ui/c.tsx": `import { useState } from "react"\nexport const Hooked = () => <i>{useState(0)[0]}</i>`,
    "ui/d.tsx": "export const Still = () => <i />",
    "node_modules/next-mdx-remote/package.json": JSON.stringify({ name: "next-mdx-remote", type: "module" }),
    "node_modules/next-mdx-remote/rsc.js": "export const MDXRemote = async () => null",
    "ui/e.tsx": `import { MDXRemote } from "next-mdx-remote/rsc"\nexport const Story = () => <MDXRemote source="" />`,
    "lib/env.ts": `import { createEnv } from "@t3-oss/env-core"\nexport const env = createEnv({ server: { REGION: 1 }, shared: { STAGE: 1 } })`,
    "ui/f.tsx": `import { env } from "../lib/env"\nexport const Region = () => <i>{env.REGION}</i>`,
    "ui/g.tsx": `import { env } from "../lib/env"\nexport const Stage = () => <i>{env.STAGE}</i>`,
    "ui/h.tsx": "export const Scoped = () => <i><style jsx>{`i { top: 0 }`}</style></i>",
    "node_modules/signer/package.json": JSON.stringify({ name: "signer", type: "module" }),
    "node_modules/signer/index.js": `export { sign } from "./action.js"`,
    "node_modules/signer/action.js": `/* A licence */\n"use server"\nimport "server-only"\nexport async function sign() {}`,
    "ui/i.tsx": `import { sign } from "signer"\nexport const Signed = () => <form action={sign} />`,
  })
  expect(Object.fromEntries(components.map(({ name, environment }) => [name, environment]))).toEqual({
    Slow: "server",
    Private: "server",
    Hooked: "client",
    Still: "shared",
    Story: "server",
    Region: "server",
    Stage: "shared",
    Scoped: "client",
    Signed: "shared",
  })
})

test("a syntax error or a missing import in a dependency removes only that preview", async () => {
  const { components, previews, diagnostics } = await analyzeFiles({
    "lib/torn.ts": "export const value = (",
    "ui/above.tsx": `import { value } from "../lib/torn"\nexport const Above = () => <i>{value}</i>`,
    "ui/lost.tsx": `\nimport { gone } from "no-such-package"\nexport const Lost = () => <i>{gone}</i>`,
    "ui/fine.tsx": "export const Fine = () => <i />",
  })
  expect(previews.map(({ slug }) => slug)).toEqual(["fine"])
  expect(named(components, "Above").problem).toContain("lib/torn.ts:1")
  expect(diagnostics).toContainEqual(
    expect.objectContaining({ code: "missing-module", file: "ui/lost.tsx", line: 2 }),
  )
})

test("plain JavaScript gives props from destructuring and propTypes", async () => {
  const { components } = await analyzeFiles({
    "tsconfig.json": null,
    "ui/tag.jsx": `
      import PropTypes from "prop-types"
      export function Tag({ label, count = 2 }) { return <i>{label}</i> }
      Tag.propTypes = { label: PropTypes.string.isRequired, tone: PropTypes.oneOf(["warm", "cold"]) }`,
  })
  const { props } = named(components, "Tag")
  expect([
    named(props, "label").required,
    named(props, "count").default,
    named(props, "tone").options,
  ]).toEqual([true, 2, ["warm", "cold"]])
})

test("baseUrl resolves through extends, in a config with comments, and an unresolved type is reported", async () => {
  const { components, diagnostics } = await analyzeFiles({
    "tsconfig.json": `\ufeff{ // Shared\n "extends": "./config/base.json", }`,
    "config/base.json": `{ "compilerOptions": { "baseUrl": "../src" } }`,
    "src/types.ts": "export type Props = { wide?: boolean }",
    "src/box.tsx": `import type { Props } from "types"\nexport const Box = (props: Props) => <i />\nexport const Vague = (props: Nowhere) => <i />`,
  })
  expect(namesOf(named(components, "Box").props)).toEqual(["wide"])
  expect(diagnostics).toMatchObject([{ code: "unresolved-type", file: "src/box.tsx", line: 3 }])
})

test("an oversized file is skipped, and an infinite type is truncated", async () => {
  const { components, diagnostics } = await analyzeFiles({
    "ui/huge.tsx": `export const Huge = () => <i />\n// ${"x".repeat(1_100_000)}`,
    "ui/tree.tsx":
      "type Node<T> = { value: T; next: Node<Node<T>> }\nexport const Tree = (props: { root: Node<string> }) => <i />",
  })
  expect(namesOf(components)).toEqual(["Tree"])
  expect(diagnostics).toMatchObject([{ code: "file-not-read", file: "ui/huge.tsx" }])
})

test("an Open Graph image and the app's own providers are not components", async () => {
  const { components } = await analyzeFiles({
    "components/card-image.tsx": `import { ImageResponse } from "next/og"\nexport async function CardImage() { return new ImageResponse(<b />) }`,
    "providers/theme.tsx": `import { Tooltip } from "radix-ui"\nexport const Theme = ({ children }) => <Tooltip.Provider>{children}</Tooltip.Provider>`,
    "providers/doctor-card.tsx": "export const DoctorCard = () => <b />",
  })
  expect(namesOf(components)).toEqual(["DoctorCard"])
})
