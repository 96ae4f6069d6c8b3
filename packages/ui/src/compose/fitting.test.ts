import { partParentsOf } from "@vitrine/screen"
import fc from "fast-check"
import { expect, test } from "vitest"
import { catalogOf, entryOf } from "../../../screen/src/catalog.ts"
import { checkScreen } from "../../../screen/src/check.ts"
import { entryExample } from "../../../screen/src/example.ts"
import { parseScreen } from "../../../screen/src/parse.ts"
import { printScreen } from "../../../screen/src/print.ts"
import { nodeAt } from "../../../screen/src/tree.ts"
import { COMMANDS } from "./model/commands.ts"
import { addNear, nestingRefusal } from "./model/fitting.ts"
import { rowsOf } from "./model/outline-rows.ts"
import { withCells } from "./model/table-rows.ts"

/** "Table:div,table" renders those elements. With no colon it is a library's, whose elements are not known. */
function family(members, ...codes) {
  const [root, ...parts] = members.split(" ").map((text) => {
    const [name, html] = text.split(":")
    const props = [{ name: "asChild", schema: { kind: "boolean" } }]
    return {
      name,
      html: html?.split(","),
      binding: {},
      props,
      domProps: [{ name: "children", schema: { kind: "node" } }],
    }
  })
  return { ...root, slug: root.name.toLowerCase(), parts, examples: codes.map((code) => ({ code })) }
}
const components = [
  family("Badge:span"),
  family("Button:button ButtonGroup:div"),
  family("Card:div Card.Header:div Card.Body:div Card.Footer:div", "<Card><Card.Body /></Card>"),
  family("T:div,table THead:thead TBody:tbody Tr:tr Th:th Td:td"),
  family(
    "Dialog DialogContent DialogHeader DialogTitle DialogFooter",
    "<Dialog><DialogContent><DialogHeader><DialogTitle>A</DialogTitle></DialogHeader></DialogContent></Dialog>",
  ),
  family(
    "Data DataHeader DataBody DataRow DataColumn DataCell",
    `<Data><DataHeader><DataRow><DataColumn /></DataRow></DataHeader>
      <DataBody>{rows.map((row: Row) => <DataRow key={row.id}><DataCell /></DataRow>)}</DataBody></Data>`,
  ),
]
const catalog = catalogOf({ components, icons: [], tokens: [], theme: {} })
const parents = partParentsOf(components, catalog)
const read = (jsx) => parseScreen(jsx).nodes

/** The screen in which `$` marks the selection, as in `<Td$>`. */
function marked(jsx) {
  const nodes = read(jsx)
  const selected = rowsOf(nodes, new Set(), []).find(({ node }) => node.tag?.endsWith("$"))?.path ?? []
  return { nodes: read(jsx.replaceAll("$", "")), selected }
}
const add = (edit, jsx, where) =>
  withCells(catalog, addNear(edit, { catalog, parents, added: read(jsx), where }))

const HEAD = "<THead><Tr><Th>A</Th><Th>B</Th></Tr></THead>"
const table = (rows) => `<T>${HEAD}<TBody>${rows}</TBody></T>`
const HEAD_ROW = "<Tr><Th>From the example</Th></Tr>"

test.each([
  ["into a cell", table("<Tr><Td$>1</Td$></Tr>"), "<Badge />", table("<Tr><Td>1<Badge /></Td></Tr>")],
  ["beside a cell", table("<Tr><Td$ /></Tr>"), "<Td>2</Td>", table("<Tr><Td /><Td>2</Td></Tr>")],
  ["after the table of a row", table("<Tr$ />"), "<Badge />", `${table("<Tr />")}<Badge />`],
  [
    "as a row like its neighbour",
    table("<Tr><Td$>1</Td$></Tr>"),
    HEAD_ROW,
    table("<Tr><Td>1</Td></Tr>".repeat(2)),
  ],
  [
    "as a row with a cell for each column",
    `<T$>${HEAD}<TBody /></T$>`,
    HEAD_ROW,
    table("<Tr><Td>Cell</Td><Td>Cell</Td></Tr>"),
  ],
  [
    "as a row of a library's table",
    "<Data$><DataHeader><DataRow><DataColumn /></DataRow></DataHeader><DataBody /></Data$>",
    "<DataRow><DataColumn /></DataRow>",
    "<Data><DataHeader><DataRow><DataColumn /></DataRow></DataHeader><DataBody><DataRow><DataCell>Cell</DataCell></DataRow></DataBody></Data>",
  ],
  [
    "into its root",
    "<Card$><Card.Body /></Card$>",
    "<Card.Footer />",
    "<Card><Card.Body /><Card.Footer /></Card>",
  ],
  [
    "beside a section",
    "<Card><Card.Body$ /></Card>",
    "<Card.Footer />",
    "<Card><Card.Body /><Card.Footer /></Card>",
  ],
  [
    "first, as a header",
    "<Card><Card.Body$ /></Card>",
    "<Card.Header />",
    "<Card><Card.Header /><Card.Body /></Card>",
  ],
  [
    "before a footer",
    "<Card$><Card.Footer /></Card$>",
    "<Card.Body />",
    "<Card><Card.Body /><Card.Footer /></Card>",
  ],
  [
    "into its root, with nothing selected",
    "<Card /><p />",
    "<Card.Footer />",
    "<Card><Card.Footer /></Card><p />",
  ],
  [
    "where the examples have its like",
    "<Dialog$><DialogContent><DialogHeader /></DialogContent></Dialog$>",
    "<DialogFooter />",
    "<Dialog><DialogContent><DialogHeader /><DialogFooter /></DialogContent></Dialog>",
  ],
  ["outside a root that it may hold", "<Button$ />", "<ButtonGroup />", "<Button /><ButtonGroup />"],
  ["out of a paragraph", "<Text><b$ /></Text>", "<Card />", "<Text><b /></Text><Card />"],
  ["out of a button", "<Button><b$ /></Button>", "<Button />", "<Button><b /></Button><Button />"],
  ["after a list", "<ul$><li /></ul$>", "<Badge />", "<ul><li /></ul><Badge />"],
])("what is added goes %s", (_, screen, jsx, expected) => {
  expect(add(marked(screen), jsx).nodes).toEqual(read(expected))
})

test("a chosen place wins over the family, and not over HTML", () => {
  expect(add(marked("<Card$ />"), "<Card.Footer />", "after").nodes).toEqual(read("<Card /><Card.Footer />"))
  expect(add(marked(table("<Tr$ />")), "<Badge />", "inside").nodes).toEqual(
    read(`${table("<Tr />")}<Badge />`),
  )
})

test("what fits nowhere is refused with the parent that it needs", () => {
  const before = marked("<Card$ />")
  expect(nestingRefusal(catalog, before.nodes, add(before, HEAD_ROW).nodes)).toBe(
    "Tr (`<tr>`) cannot be at the top of a screen: the page would not hydrate. Put it in `<tbody>` or `<thead>` or `<tfoot>`.",
  )
})

test.each([
  [table("<Tr$ />"), `<Stack>${table("<Tr />")}</Stack>`],
  [table("<Tr><Td$>1</Td$></Tr>"), table("<Tr><Td><Stack>1</Stack></Td></Tr>")],
  ["<p><Badge$ /></p>", "<Stack><p><Badge /></p></Stack>"],
])("wrapping in %s gives %s", (screen, expected) => {
  const { nodes, selected } = marked(screen)
  const edit = COMMANDS.find(({ label }) => label === "Wrap in a Stack").run({
    catalog,
    nodes,
    path: selected,
  })
  expect([edit.nodes, nodeAt(edit.nodes, edit.selected).tag]).toEqual([read(expected), "Stack"])
})

test.each([
  [
    table("<Tr>\n<Badge /></Tr>"),
    "Badge",
    /^Badge \(`<span>`\) cannot be inside Tr \(`<tr>`\).*holds only `<td>` or `<th>`/,
  ],
  ["<T>\n<Tr /></T>", "Tr", /inside T \(`<table>`\)/],
  ["<T>\n<TBody>Text</TBody></T>", "TBody", /^Text cannot be inside TBody/],
  ["<Text><Badge>\n<Stack /></Badge></Text>", "Stack", /inside Text \(`<p>`\)/],
  ["<Button>\n<button /></Button>", "button", /^`<button>` cannot be inside Button/],
])("%s is an error at its position, and is still rendered", (jsx, tag, message) => {
  const { faults, safe } = checkScreen(jsx, catalog)
  expect(faults).toMatchObject([{ severity: "error", line: 2, message: expect.stringMatching(message) }])
  expect([jsx.slice(faults[0].start, faults[0].end), safe]).toEqual([tag, read(jsx)])
})

test.each([
  "<Button asChild><button /></Button>",
  "<p><Dialog><div /></Dialog></p>",
  "<T><TBody><DataRow><Td /></DataRow></TBody></T>",
])("%s is not an error, since its elements are not known", (jsx) => {
  expect(checkScreen(jsx, catalog).faults).toEqual([])
})

test("in a screen with a place for everything, anything can be added at any selection with no error", () => {
  const start = read(
    `<Stack>${table("<Tr><Td><Text>a<b /></Text></Td></Tr>")}<Card><Button /></Card></Stack>`,
  )
  const additions = catalog.entries.map(({ tag }) => entryExample(entryOf(catalog, tag), catalog))
  const step = fc.tuple(
    fc.constantFrom(...additions),
    fc.nat(),
    fc.constantFrom(undefined, "after", "inside"),
  )
  fc.assert(
    fc.property(fc.array(step, { maxLength: 6 }), (steps) => {
      let nodes = start
      for (const [jsx, pick, where] of steps) {
        const rows = rowsOf(nodes, new Set(), []).filter(({ node }) => node.tag && node.tag !== "Placeholder")
        nodes = add({ nodes, selected: rows[pick % rows.length].path }, jsx, where).nodes
        expect(checkScreen(printScreen(nodes), catalog).faults).toEqual([])
      }
    }),
    { seed: 2, numRuns: 60 },
  )
})
