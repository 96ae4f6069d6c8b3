import { expect, test } from "vitest"
import { analyzeFiles, named } from "../../../../../test/support/analysis.ts"
import { memoize } from "../../source/memoize.ts"

const aria = (parts) =>
  `import * as Aria from "react-aria-components"\n${Object.entries(parts)
    .map(
      ([name, base]) =>
        `export const ${name} = (props: React.ComponentProps<typeof Aria.${base}>) => <Aria.${base} {...props} />`,
    )
    .join("\n")}`
const plain = (...names) =>
  names
    .map((name) => `export const ${name} = (props: React.ComponentProps<"div">) => <div {...props} />`)
    .join("\n")

const analysis = memoize(() =>
  analyzeFiles({
    "ui/grid.tsx": aria({
      Grid: "Table",
      GridHeader: "TableHeader",
      GridHead: "Column",
      GridBody: "TableBody",
      GridRow: "Row",
      GridCell: "Cell",
    }),
    "ui/chip.tsx": aria({ Chip: "Tag", ChipGroup: "TagGroup", ChipList: "TagList" }),
    "ui/pick.tsx": aria({ PickGroup: "RadioGroup", PickButton: "Radio" }),
    "ui/sheet.tsx": aria({ Sheet: "Modal", SheetOverlay: "ModalOverlay" }),
    "ui/more.tsx": aria({
      More: "MenuTrigger",
      MorePopover: "Popover",
      MoreMenu: "Menu",
      MoreItem: "MenuItem",
    }),
    "ui/entry.tsx": `import { Controller, type ControllerProps, FormProvider } from "react-hook-form"
      export const Entry = FormProvider
      export const EntryField = (props: ControllerProps) => <Controller {...props} />
      ${plain("EntryItem", "EntryLabel")}`,
    "ui/bar.tsx": plain("Bar", "BarLeft", "BarRight"),
    "ui/tools.tsx": plain("ToolButtonRow"),
    "ui/pill.tsx": plain("Pill", "PillIcon"),
    "ui/day.tsx": `${aria({ DayBase: "Group" })}\nexport const Day = (props: Aria.GroupProps) => <Aria.Group {...props}><DayBase /></Aria.Group>`,
    "ui/week.tsx": `import { DayBase } from "./day"\nexport const Week = () => <p><DayBase /></p>`,
    "app/page.tsx": `import { Chip, ChipGroup, ChipList } from "@/ui/chip"\nexport default () => <ChipGroup><ChipList><Chip>New</Chip></ChipList></ChipGroup>`,
  }),
)
const examplesOf = async (name) => named((await analysis()).components, name).examples

const codeOf = async (name, source = "composed") =>
  (await examplesOf(name)).find((example) => example.source === source)?.code.replace(/\s*\n\s*/g, "")

test.each([
  ["Grid", /<GridHeader><GridHead isRowHeader>Invoice/],
  ["Chip", /^<ChipGroup aria-label="Pages"><ChipList>(<Chip id="\w+">\w+<\/Chip>){3}/],
  ["PickGroup", /^<PickGroup defaultValue="overview">(<PickButton value="\w+">\w+<\/PickButton>){3}/],
  ["Sheet", /^<SheetOverlay defaultOpen><Sheet>A short/],
  ["More", /^<More defaultOpen><button type="button">Open<\/button><MorePopover><MoreMenu><MoreItem>/],
  ["Entry", /^<Entry \{\.\.\.form\}><EntryField.*<EntryLabel>Email<\/EntryLabel><input.*name="email"/],
  ["ToolButtonRow", /^<ToolButtonRow>(<button type="button">[\w ]+<\/button>){3}/],
  ["Bar", /^<Bar><BarLeft>Acme<\/BarLeft><BarRight><button/],
])("%s is composed as its parts fit", async (name, shape) => {
  expect(await codeOf(name)).toMatch(shape)
})

test("an icon alone makes no composed example", async () => {
  expect((await examplesOf("Pill")).map(({ code }) => code)).toEqual(["<Pill>Pill</Pill>"])
})

test("a lifted item keeps the list of its own family", async () => {
  expect(await codeOf("Chip", "usage")).toBe("<ChipGroup><ChipList><Chip>New</Chip></ChipList></ChipGroup>")
})

test("a root that drops its children is never put around a component", async () => {
  expect(await codeOf("Week", "generated")).toBe("<Week />")
})
