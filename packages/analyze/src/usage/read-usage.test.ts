import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../test/support/analysis.ts"

test("a component's tokens are found through variants, other files, @apply and var(), and followed through aliases", async () => {
  const { components, tokens } = await analyzeFiles({
    "app/globals.css": `@import "tailwindcss" prefix(tw);
      @theme inline { --color-brand: var(--brand); --color-brand-soft: pink; --color-line: gray; --color-ink: black; }
      :root { --base: red; --brand: var(--base); --gutter: 3px; }
      .framed { @apply tw:border-line; }`,
    "ui/styles.ts": `import { cva } from "class-variance-authority"\nexport const styles = cva("tw:md:hover:bg-brand/50")\nexport const unrelated = "tw:text-ink"`,
    "ui/button.tsx": `import { styles } from "./styles"
      export const Button = ({ size = "sm" }: { size?: "sm" | "lg" }) => <i className={styles() + " framed"} style={{ margin: "var(--gutter)" }} />`,
    "ui/toolbar.tsx": `import { Button } from "./button"\nexport const Toolbar = () => <div className="tw:bg-brand-soft"><Button /><Button size="lg" /><Button size="lg" /></div>`,
    "app/(shop)/orders/[id]/page.tsx": `import { Toolbar } from "@/ui/toolbar"\nexport default function Page() { return <Toolbar /> }`,
  })
  expect(named(components, "Button").usage).toMatchObject({
    tokens: ["--breakpoint-md", "--color-brand", "--color-line", "--gutter"],
    usedBy: ["toolbar"],
    routes: ["/orders/[id]"],
    count: 3,
    options: { size: { sm: 1, lg: 2 } },
    files: ["ui/button.tsx", "ui/styles.ts"],
  })
  expect(named(components, "Toolbar").usage).toMatchObject({
    tokens: ["--color-brand-soft"],
    composes: ["button"],
  })
  expect(named(tokens, "--base").usedBy).toEqual(["button"])
  expect(named(tokens, "--color-ink").usedBy).toEqual([])
})
