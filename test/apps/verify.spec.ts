import { existsSync } from "node:fs"
import { join } from "node:path"
import { expect, test } from "@playwright/test"
import { exampleApp, serving, smallApp } from "../support/next-app.ts"

test("verify shows every component of the example, and saves the pictures @slow", () => {
  const app = exampleApp()
  app.vitrine("sync")
  const { previews } = JSON.parse(app.vitrine("verify", "--json", "--screenshots", "shots").stdout)
  expect(previews.length).toBeGreaterThanOrEqual(30)
  expect(previews.filter(({ status }) => status !== "shown")).toEqual([])
  for (const name of ["dialog.png", "screen--customer.png", "contact-sheet.png"])
    expect(existsSync(join(app.root, "shots", name))).toBe(true)
})

const UNUSED_KIT = {
  "ui/fold.tsx": `"use client"
    import { createContext, useContext, useState } from "react"
    const Open = createContext<[string, (value: string) => void] | null>(null)
    const Own = createContext("")
    type Children = { children?: React.ReactNode }
    export function Fold({ defaultValue = "", children }: Children & { defaultValue?: string }) { return <Open value={useState(defaultValue)}>{children}</Open> }
    export function FoldItem({ value, children }: Children & { value: string }) { return <Own value={value}><div>{children}</div></Own> }
    export function FoldTrigger({ children }: Children) { const [, set] = useContext(Open)!; const own = useContext(Own); return <button type="button" onClick={() => set(own)}>{children}</button> }
    export function FoldPanel({ children }: Children) { return useContext(Open)![0] === useContext(Own) ? <p>{children}</p> : null }`,
  "ui/prompt.tsx": `"use client"
    import { Dialog } from "@base-ui/react/dialog"
    export const Prompt = Dialog.Root
    export const PromptTrigger = Dialog.Trigger
    export const PromptPortal = Dialog.Portal
    export const PromptPopup = Dialog.Popup
    export const PromptTitle = Dialog.Title`,
  "ui/pages.tsx": `"use client"
    import * as Aria from "react-aria-components"
    export const Pages = (props: Aria.TabsProps) => <Aria.Tabs {...props} />
    export const PagesList = (props: Aria.TabListProps<object>) => <Aria.TabList aria-label="Pages" {...props} />
    export const PagesTab = (props: Aria.TabProps) => <Aria.Tab {...props} />
    export const PagesPanel = (props: Aria.TabPanelProps) => <Aria.TabPanel {...props} />`,
  "ui/picks.tsx": `"use client"
    import { DropdownMenu as Menu } from "radix-ui"
    export const Picks = Menu.Root
    export const PicksTrigger = Menu.Trigger
    export const PicksContent = (props: Menu.DropdownMenuContentProps) => <Menu.Portal><Menu.Content {...props} /></Menu.Portal>
    export const PicksItem = Menu.Item`,
  "lib/cart.tsx": `"use client"
    import { createContext, useContext } from "react"
    const Cart = createContext<number | null>(null)
    export const CartProvider = ({ count, children }: { count: number; children: React.ReactNode }) => <Cart value={count}>{children}</Cart>
    export function useCart() { const count = useContext(Cart); if (count === null) throw new Error("No cart"); return count }`,
  "app/shop/layout.tsx": `import { CartProvider } from "@/lib/cart"\nexport default function Layout({ children }: { children: React.ReactNode }) { return <CartProvider count={7}>{children}</CartProvider> }`,
  "ui/basket.tsx": `"use client"\nimport { useCart } from "@/lib/cart"\nexport const Basket = () => <p>{useCart()} in the basket</p>`,
  "ui/note.tsx": `export const Note = ({ text, onClose }: { text: string; onClose?: () => void }) => <button type="button" onClick={onClose}>{text}</button>`,
  "ui/note.stories.tsx": `// @ts-nocheck
    import { fn } from "storybook/test"
    import { Note } from "./note"
    export default { component: Note, args: { onClose: fn() }, decorators: [(Story) => <section aria-label="Decorated"><Story /></section>] }
    export const Short = { args: { text: "From a story" } }`,
  "ui/float.tsx": `"use client"\nimport { Popover, type PopoverProps } from "react-aria-components"\nexport const Float = (props: PopoverProps) => <Popover {...props} />`,
  "lib/late.tsx": `"use client"
    import { useEffect, useRef } from "react"
    export function LateProvider() {
      const box = useRef<HTMLDivElement>(null)
      useEffect(() => { Object.assign(window, { showTools: () => box.current?.append("Late tools") }) }, [])
      return <div ref={box} />
    }`,
  "app/layout.tsx": `import "./globals.css"\nimport { LateProvider } from "@/lib/late"\nexport default ({ children }: { children: React.ReactNode }) => <html lang="en"><body>{children}<LateProvider /></body></html>`,
  "ui/nothing.tsx": `export const Nothing = () => <div />`,
  "ui/hidden.tsx": `export const Hidden = () => <p className="fixed -translate-x-[200vw]">Off the page</p>`,
  "desk.screen.tsx": `import { Basket } from "@/ui/basket"
    export default () => <Basket />
    export function Empty(): React.ReactElement { throw new Error("No desk") }`,
  "ui/thrower.tsx": `export function Thrower(): React.ReactElement { throw new Error("Out of beans") }`,
}

test("families are composed on any library, and verify tells shown from blank and failed", async ({
  page,
}) => {
  const app = smallApp(UNUSED_KIT)
  app.vitrine("sync")
  await serving(app.serve("dev", { VITRINE_WATCH: "0" }), async ({ url, log }) => {
    const { status, stdout } = app.tryVitrine("verify", "--json", "--url", url)
    const verdicts = Object.fromEntries(
      JSON.parse(stdout).previews.map((preview) => [preview.slug, preview.status]),
    )
    expect(verdicts).toEqual({
      basket: "shown",
      float: "shown",
      fold: "shown",
      hidden: "blank",
      note: "shown",
      nothing: "blank",
      pages: "shown",
      picks: "shown",
      prompt: "shown",
      "screen--desk": "error",
      thrower: "error",
    })
    expect(status).toBe(1)
    expect(JSON.parse(stdout).previews.at(-1).message).toBe("In the state Empty: No desk")
    // One page showed all that work. Each of the others was opened again at its own address.
    const opened = () => [...log().matchAll(/GET \/-docs\/preview\/([\w-]+)/g)].map(([, slug]) => slug)
    await expect
      .poll(() => [...new Set(opened())].sort())
      .toEqual(["-all", "hidden", "nothing", "screen--desk", "thrower"])

    const visit = (path) => page.goto(`${url}/-docs/preview/${path}`)
    await visit("fold")
    await page.getByRole("button", { name: "Who has access?" }).click()
    await expect(page.getByText("Choose who can see")).toBeVisible()
    await visit("prompt")
    await expect(page.getByRole("dialog", { name: "Publish this report?" })).toBeVisible()
    await visit("pages")
    await expect(page.getByRole("tabpanel", { name: "Overview" })).toBeVisible()
    await visit("picks")
    await expect(page.getByRole("menuitem")).toHaveCount(4)
    await visit("basket")
    await expect(page.getByText("7 in the basket")).toBeVisible()
    await page.waitForFunction(() => "showTools" in window)
    await page.evaluate("showTools()")
    await expect(page.getByText("Late tools")).toBeAttached()
    await expect(page.getByText("Late tools")).toBeHidden()
    await visit("note?text=Changed")
    await expect(page.getByRole("region", { name: "Decorated" })).toHaveText("Changed")
  })
})
