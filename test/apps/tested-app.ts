/** An app with stories and examples that are tests. Storybook is not installed in it. */
export const TESTED_APP = {
  "app/globals.css": `@import "tailwindcss";
    @custom-variant dark (&:where(.dark, .dark *));
    @theme inline { --color-page: var(--page); }
    :root { --page: white; }
    .dark { --page: black; }`,
  "app/layout.tsx": `import "./globals.css"
    export default function Layout({ children }) {
      return <html lang="en"><body><header><b>Save</b></header>{children}</body></html>
    }`,
  "lib/store.js": "export const store = { count: 0, order: [] }",
  ".storybook/preview.jsx": `import { store } from "../lib/store"
    export default {
      initialGlobals: { locale: "en" },
      parameters: { shop: { name: "Preview", city: "Oslo" } },
      loaders: [() => void store.order.push("preview loader")],
      beforeEach: () => void store.order.push("preview hook"),
      decorators: [(Story, { globals }) => <section lang={globals.locale}><Story /></section>],
    }`,

  "ui/counter.jsx": `"use client"
    import { useRouter } from "next/navigation"
    import { useState } from "react"
    import { store } from "../lib/store"
    export function Counter({ label = "Count", onCount }) {
      const [count, setCount] = useState(store.count)
      const router = useRouter()
      if (label === "Throw") throw new Error("No stock")
      const add = () => { setCount(++store.count); onCount?.(store.count); router.push("/counted") }
      return <button type="button" onClick={add}>{label} {count}</button>
    }`,
  "ui/counter.stories.jsx": `import { createNavigation, getRouter } from "@storybook/nextjs/navigation.mock"
    import { useEffect, useState } from "react"
    import { useArgs } from "storybook/preview-api"
    import { expect, fn, mocked, userEvent, within } from "storybook/test"
    import { store } from "../lib/store"
    import { Counter } from "./counter"
    const user = userEvent.setup()
    export default {
      component: Counter,
      args: { onCount: fn() },
      parameters: { shop: { name: "Meta" } },
      beforeEach: () => void store.order.push("meta hook"),
      decorators: [(Story) => <article><Story /></article>],
    }
    export const Night = { globals: { theme: "dark" } }
    export const Whole = {
      globals: { locale: "nb" },
      parameters: { nextjs: { router: createNavigation({}), navigation: { push: (to) => store.order.push(to) } } },
      loaders: [async () => ({ label: "Loaded" })],
      beforeEach() { store.count = 5 },
      decorators: [(Story, { args }) => <p><Story args={{ ...args, suffix: "!" }} /></p>],
      render: ({ suffix, ...args }, { loaded }) => <Counter {...args} label={loaded.label + suffix} />,
      async play({ args, canvasElement, parameters }) {
        await user.click(within(canvasElement).getByRole("button", { name: "Loaded! 5" }))
        await expect(args.onCount).toHaveBeenCalledWith(6)
        await expect(getRouter().push).toHaveBeenCalledWith("/counted")
        await expect(parameters.nextjs.router.push).toHaveBeenCalledOnce()
        await expect(canvasElement.querySelector("section[lang=nb] > article > p > button")).toBeVisible()
        await expect(parameters.shop).toEqual({ name: "Meta", city: "Oslo" })
        await expect(store.order).toEqual(["preview loader", "preview hook", "meta hook", "/counted"])
      },
    }
    export const Controlled = {
      render() {
        const [args, updateArgs] = useArgs()
        return <Counter {...args} onCount={() => updateArgs({ label: "Changed" })} />
      },
      play: async ({ mount, userEvent }) => {
        store.count += 2
        const canvas = await mount()
        await userEvent.click(canvas.getByText("Count 2"))
        await canvas.findByText("Changed 3")
      },
    }
    export const Miscounts = {
      tags: ["!dev"],
      play: async ({ canvas, step }) => {
        await userEvent.click(canvas.getByRole("button"))
        await step("check", () => {
          expect(canvas.getByRole("button")).toHaveTextContent("Count 9")
        })
      },
    }
    export const Hangs = { tags: ["!dev"], play: ({ step }) => step("wait for ever", () => new Promise(() => {})) }
    export const Throws = { tags: ["!dev"], args: { label: "Throw" } }
    export const Untested = { tags: ["!dev", "!test"], args: { label: "Throw" } }
    function Late() {
      const [turn, setTurn] = useState(0)
      useEffect(() => {
        // Each render outlasts React's time slice, so a timer would run before the next.
        for (const end = performance.now() + 10; performance.now() < end; );
        if (turn % 4 < 3) setTurn(turn + 1)
      }, [turn])
      return <Counter label={"Turn " + turn} onCount={() => setTurn(4)} />
    }
    export const AfterEffects = {
      tags: ["!dev"],
      render: () => <Late />,
      async play({ canvas }) {
        await userEvent.click(canvas.getByRole("button", { name: /Turn 3/ }))
        await expect(canvas.getByRole("button")).toHaveTextContent("Turn 7")
      },
    }
    export const Mocked = { beforeEach: () => mocked(store).mockReturnValue(1) }`,

  "ui/rename.jsx": `"use client"
    import { useState } from "react"
    export function Rename({ label = "Name", onSaved }) {
      const [note, setNote] = useState()
      async function save(event) {
        event.preventDefault()
        const body = JSON.stringify({ name: event.target.elements.tree.value })
        const response = await fetch("/api/trees/7", { method: "PATCH", body })
        setNote((await response.json()).note ?? "Saved")
        onSaved?.()
      }
      return <form onSubmit={save}><label>{label}<input name="tree" /></label><button>Save</button>{note && <p role="status">{note}</p>}</form>
    }`,
  "ui/rename.examples.jsx": `import { expect, fn, screen, waitFor } from "next-vitrine/test"
    import { Rename } from "./rename"
    const onSaved = fn()
    export const Saves = () => <Rename onSaved={onSaved} />
    Saves.play = async ({ canvas, userEvent, writes }) => {
      await userEvent.type(canvas.getByLabelText("Name"), "Oak{Enter}")
      await waitFor(() => expect(onSaved).toHaveBeenCalledOnce())
      expect(canvas.getByLabelText("Name")).toHaveFocus()
      // The layout's header has the same text.
      expect(screen.getByText("Save")).toHaveRole("button")
      expect(writes).toEqual([{ method: "PATCH", url: "/api/trees/7", body: { name: "Oak" } }])
    }
    export const Blank = () => <Rename />`,

  "ui/receipt.jsx": `export async function Receipt({ total = 3 }) {
      return <details><summary>Receipt</summary><p>{total} from the {typeof window === "undefined" ? "server" : "browser"}</p></details>
    }`,
  "ui/receipt.stories.jsx": `import { expect } from "@storybook/test"
    import preview from "../.storybook/factories"
    import { Receipt } from "./receipt"
    const meta = preview.meta({ component: Receipt, args: { total: 4 } })
    export const Opens = meta.story({ play: ({ canvas, userEvent }) => userEvent.click(canvas.getByText("Receipt")) })
    Opens.test("shows the total", ({ canvas }) => expect(canvas.getByText("4 from the server")).toBeVisible())`,
  ".storybook/factories.js": `import { definePreview } from "@storybook/nextjs"\nexport default definePreview({})`,

  "ui/visits.jsx": `"use client"
    import { useEffect, useState } from "react"
    let visits = 0
    export function Visits({ name }) {
      const [seen] = useState(() => "module " + visits + ", storage " + localStorage.length)
      useEffect(() => { localStorage.setItem(name, ++visits) }, [name])
      return <p>{name}: {seen}</p>
    }`,
  "ui/visits.examples.jsx": `import { Visits } from "./visits"
    export const Flawed = () => <Visits name="undefined" />
    export const Sound = () => <Visits name="Sound" />`,
  "ui/notes.stories.jsx": `import { createPortal } from "react-dom"
    import { expect, waitFor } from "storybook/test"
    export default { title: "About no component" }
    export const Swatch = { render: () => <p>Moss</p> }
    export const InPortal = {
      render: () => createPortal(<p>Note</p>, document.body),
      play: ({ canvas }) => waitFor(() => expect(canvas.getByText("Note")).toBeVisible(), { timeout: 100 }),
    }`,
  "ui/badge.jsx": "export const Badge = ({ text }) => <b>{text}</b>",
  "ui/badge.stories.jsx": `import { Badge } from "./badge"
    export default { component: Badge }
    export const New = { args: { text: "New" } }
    export const Old = { args: { text: "Old" } }`,
}
