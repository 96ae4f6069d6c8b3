// An app of the size asked for: a UI kit on Radix, and pages that use most of it.
import { mkdirSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"

const PRIMITIVES = {
  Accordion: "Item Header Trigger Content",
  AlertDialog: "Trigger Overlay Content Title Description Action Cancel",
  Avatar: "Image Fallback",
  Checkbox: "Indicator",
  Collapsible: "Trigger Content",
  ContextMenu: "Trigger Content Group Item CheckboxItem Label Separator Sub SubTrigger SubContent",
  Dialog: "Trigger Overlay Content Title Description Close",
  DropdownMenu: "Trigger Content Group Item CheckboxItem RadioGroup RadioItem Label Separator",
  HoverCard: "Trigger Content",
  Label: "",
  Menubar: "Menu Trigger Content Item Separator",
  NavigationMenu: "List Item Trigger Content Link",
  Popover: "Trigger Anchor Content",
  Progress: "Indicator",
  RadioGroup: "Item Indicator",
  ScrollArea: "Viewport Scrollbar Thumb",
  Select: "Trigger Value Content Group Label Item Separator",
  Slider: "Track Range Thumb",
  Switch: "Thumb",
  Tabs: "List Trigger Content",
}
const ROLES = [
  "background",
  "foreground",
  "primary",
  "primary-foreground",
  "muted",
  "muted-foreground",
  "border",
  "ring",
]
const PER_PAGE = 6

/** "a", "b", … "aa": a digit would make one family's name the start of another's. */
const letters = (number) =>
  (number >= 26 ? letters(Math.floor(number / 26) - 1) : "") + String.fromCharCode(97 + (number % 26))

function family(index) {
  const [primitive, parts] = Object.entries(PRIMITIVES)[index % Object.keys(PRIMITIVES).length]
  const name = `K${letters(index)}${primitive}`
  const part = (role) => `
export function ${name}${role}({ className, ...props }: ComponentProps<typeof Base.${role}> & { className?: string }) {
  return <Base.${role} {...{ className: cn("rounded-md border p-${(index % 4) + 1} text-sm hover:bg-muted", className) }} {...props} />
}`
  const text = `"use client"
import { cva, type VariantProps } from "class-variance-authority"
import { ${primitive} as Base } from "radix-ui"
import type { ComponentProps } from "react"
import { cn } from "@/lib/cn"

const styles = cva("relative text-foreground", {
  variants: { tone: { plain: "bg-background", quiet: "bg-muted" }, size: { sm: "gap-1", md: "gap-2", lg: "gap-4" } },
  defaultVariants: { tone: "plain", size: "md" },
})

/** Family ${index} of the kit. */
export function ${name}({ tone, size, ...props }: ComponentProps<typeof Base.Root> & VariantProps<typeof styles>) {
  return <div className={styles({ tone, size })}><Base.Root {...props} /></div>
}
${parts.split(" ").filter(Boolean).map(part).join("\n")}
`
  return {
    name,
    path: `components/ui/${name.replace(/(?<=.)[A-Z]/g, "-$&").toLowerCase()}`,
    text,
    props: primitive === "Accordion" ? ' type="single"' : "",
  }
}

const BUTTON = `import { cva, type VariantProps } from "class-variance-authority"
import { Slot } from "radix-ui"
import type { ComponentProps } from "react"
import { cn } from "@/lib/cn"

const styles = cva("inline-flex items-center rounded-md", {
  variants: { variant: { solid: "bg-primary text-primary-foreground", outline: "border" }, size: { sm: "h-8 px-3", md: "h-9 px-4" } },
  defaultVariants: { variant: "solid", size: "md" },
})

export function Button({ variant, size, asChild, className, ...props }: ComponentProps<"button"> & VariantProps<typeof styles> & { asChild?: boolean }) {
  const Tag = asChild ? Slot.Root : "button"
  return <Tag className={cn(styles({ variant, size }), className)} {...props} />
}
`

export function generateApp(root, size) {
  const families = Array.from({ length: size - 1 }, (_, index) => family(index))
  const values = (lightness) =>
    ROLES.map((role, at) => `--${role}: oklch(${at % 2 ? 1 - lightness : lightness} 0.02 ${at * 40});`).join(
      "\n",
    )
  // Every setting that Next would add: if it rewrote the file, the first `next dev` would find the cache stale.
  const compilerOptions = {
    lib: ["dom", "dom.iterable", "esnext"],
    allowJs: true,
    incremental: true,
    esModuleInterop: true,
    resolveJsonModule: true,
    isolatedModules: true,
    plugins: [{ name: "next" }],
    strict: true,
    jsx: "react-jsx",
    module: "esnext",
    moduleResolution: "bundler",
    target: "es2022",
    skipLibCheck: true,
    noEmit: true,
    paths: { "@/*": ["./*"] },
  }
  const files = {
    "package.json": JSON.stringify({ name: `kit-${size}`, private: true, dependencies: { next: "*" } }),
    "tsconfig.json": JSON.stringify({
      compilerOptions,
      include: ["**/*.ts", "**/*.tsx", ".next/types/**/*.ts", ".next/dev/types/**/*.ts"],
      exclude: ["node_modules"],
    }),
    "next.config.mjs": "export default { agentRules: false, experimental: { agentUpgrade: false } }\n",
    "postcss.config.mjs": `export default { plugins: { "@tailwindcss/postcss": {} } }\n`,
    ".gitignore": ".next/\nnode_modules/\n",
    "lib/cn.ts": `import { type ClassValue, clsx } from "clsx"\nimport { twMerge } from "tailwind-merge"\n\nexport const cn = (...classes: ClassValue[]) => twMerge(clsx(classes))\n`,
    "app/globals.css": `@import "tailwindcss";\n@theme inline {\n${ROLES.map((role) => `--color-${role}: var(--${role});`).join("\n")}\n}\n:root {\n${values(0.95)}\n}\n.dark {\n${values(0.15)}\n}\n`,
    "app/layout.tsx": `import "./globals.css"\n\nexport default function Layout({ children }: { children: React.ReactNode }) {\n  return <html lang="en"><body>{children}</body></html>\n}\n`,
    "app/page.tsx": `import { Button } from "@/components/ui/button"\n\nexport default function Home() {\n  return <Button>Start</Button>\n}\n`,
    "components/ui/button.tsx": BUTTON,
    ...Object.fromEntries(families.map(({ path, text }) => [`${path}.tsx`, text])),
  }
  for (let start = 0; start < families.length * 0.6; start += PER_PAGE) {
    const used = families.slice(start, start + PER_PAGE)
    const imports = used.map(({ name, path }) => `import { ${name} } from "@/${path}"`).join("\n")
    const elements = used.map(({ name, props }) => `<${name} tone="quiet"${props} />`).join("")
    files[`app/page-${start}/page.tsx`] =
      `${imports}\n\nexport default function Page() {\n  return <main>${elements}</main>\n}\n`
  }
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(dirname(join(root, path)), { recursive: true })
    writeFileSync(join(root, path), text)
  }
  return root
}
