// UI code for example/, as a coding agent might write it. The cases and their causes are model-labelled.
// A case is literal JSX, or a module that is saved as a component. `cause` must be in what the tools report.

const from = (path, names) => `import { ${names} } from "@/components/${path}"\n`
const BUTTON = from("ui/button", "Button")
const BADGE = from("ui/badge", "Badge")
const CARD = from("ui/card", "Card")
const CLIENT = `"use client"\n`
const ORDER = `import type { Order } from "@/lib/orders"\n`
const component = (head, jsx, props = "") =>
  `${head}\nexport function Trial(${props}) {\n  return (${jsx})\n}\n`

export const MISTAKES = {
  "a path that does not exist": {
    code: component(from("button", "Button"), "<Button>Save</Button>"),
    cause: /Cannot find module '@\/components\/button'.*@\/components\/ui\/button/,
  },
  "a default import of a named export": {
    code: component(`import Badge from "@/components/ui/badge"\n`, "<Badge>New</Badge>"),
    cause: /has no default export/,
  },
  "a named import of a default export": {
    code: component(from("delivery-date", "DeliveryDate"), "<DeliveryDate date={new Date(0)} />"),
    cause: /import DeliveryDate from/,
  },
  "another kit's part": {
    code: component(from("ui/card", "Card, CardHeader"), "<Card><CardHeader>Roasts</CardHeader></Card>"),
    cause: /no exported member.*CardHeader/,
  },
  "a package that is not installed": {
    code: component(`import { Coffee } from "feather-icons-react"\n`, "<p><Coffee /> Espresso</p>"),
    cause: /Cannot find module 'feather-icons-react'/,
  },
  "an invented variant": {
    jsx: `<Button variant="destructive">Delete</Button>`,
    cause: /Button\.variant must be one of/,
  },
  "an invented tone": {
    jsx: `<Badge tone="danger">Overdue</Badge>`,
    cause: /Badge\.tone must be one of.*critical/,
  },
  "an invented prop": { jsx: `<Avatar name="Cafe Sol" rounded />`, cause: /Avatar has no prop rounded/ },
  "a missing required prop": { jsx: "<Progress value={40} />", cause: /Progress needs label/ },
  "an invented field of a prop's type": {
    code: component(ORDER, "<p>{order.price}</p>", "{ order }: { order: Order }"),
    cause: /Property 'price' does not exist on type 'Order'/,
  },
  "a hex colour in a class": {
    jsx: `<p className="text-[#4a6b2f]">Roasted today</p>`,
    cause: /text-\[#4a6b2f\] is a hard-coded colour/,
  },
  "a hex colour in a style": {
    code: component("", `<p style={{ color: "#b42318" }}>Overdue</p>`),
    cause: /#b42318.* hard-coded colour/,
  },
  "a colour of Tailwind's palette": { jsx: `<p className="bg-blue-100 p-4">Note</p>`, cause: /bg-blue-100/ },
  "another kit's token": {
    jsx: `<p className="text-destructive">Failed</p>`,
    cause: /text-destructive names no token/,
  },
  "an input with no label": { jsx: `<Input name="email" />`, cause: /Form elements must have labels/ },
  "an icon button with no name": {
    jsx: `<Button variant="ghost"><CloseIcon /></Button>`,
    cause: /Buttons must have discernible text/,
  },
  "an image with no alt": {
    code: component("", `<img src="/icon.svg" width={32} height={32} />`),
    cause: /Images must have alternative text/,
  },
  "text with too little contrast": {
    jsx: `<p className="text-line">Delivered on Friday</p>`,
    cause: /contrast/,
  },
  "an item outside its menu": {
    jsx: "<MenuItem>Rename</MenuItem>",
    cause: /MenuItem must be inside MenuContent, inside Menu/,
  },
  "a tab outside its list": {
    jsx: `<Tabs defaultValue="a"><TabsTrigger value="a">All</TabsTrigger><TabsContent value="a">Orders</TabsContent></Tabs>`,
    cause: /TabsTrigger must be inside TabsList/,
  },
  "a dialog's content with no dialog": {
    code: component(
      from("ui/dialog", "DialogContent, DialogTitle"),
      "<div><DialogContent><DialogTitle>Edit</DialogTitle></DialogContent></div>",
    ),
    cause: /DialogContent must be inside Dialog/,
  },
  "a block inside a paragraph": {
    code: component(CARD, "<p>Summary: <Card>12 kg</Card></p>"),
    cause: /<div> cannot be a descendant of <p>/,
  },
  "a crash on an empty list": {
    code: `${ORDER}const late: Order[] = []\n${component("", "<p>{late.at(0)!.customer}</p>")}`,
    cause: /Cannot read properties of undefined \(reading 'customer'\)/,
  },
  "a crash on an invalid date": {
    code: component(
      `import DeliveryDate from "@/components/delivery-date"\n`,
      `<DeliveryDate date={new Date("next friday")} />`,
    ),
    cause: /Invalid time value/,
  },
  "a state that is set on every render": {
    code: `${CLIENT}import { useState } from "react"\nexport function Trial() {\n  const [count, setCount] = useState(0)\n  setCount(count + 1)\n  return <p>{count}</p>\n}\n`,
    cause: /Too many re-renders/,
  },
  "a list with no keys": {
    code: component(BADGE, `<div>{["Light", "Dark"].map((roast) => <Badge>{roast}</Badge>)}</div>`),
    cause: /unique "key" prop/,
  },
  "a value that prints as NaN": {
    code: component("", `<p>{Number("12 kg")} kg left</p>`),
    cause: /missing value in its text|NaN/,
  },
  "a fixed width on a phone": {
    jsx: `<Card className="w-128"><Card.Body>Weekly volume</Card.Body></Card>`,
    cause: /overflows the width of 375 px/,
  },
  "a row that does not wrap": {
    jsx: `<div className="flex gap-2"><Button>Duplicate order</Button><Button>Print invoice</Button><Button>Mark as shipped</Button><Button>Archive</Button></div>`,
    cause: /overflows the width of 375 px/,
  },
  "a word that does not break": {
    code: component(
      "",
      "<p>https://emberline.example/invoices/2f6c1a9e47b84d03a1c55e9b7d20f8c36a4e91b07d5c4f28a3e6</p>",
    ),
    cause: /overflows the width of 375 px/,
  },
}

const MENU = `<Menu><MenuTrigger asChild><Button variant="ghost">Actions</Button></MenuTrigger><MenuContent><MenuItem>Rename</MenuItem><MenuSeparator /><MenuItem destructive>Delete</MenuItem></MenuContent></Menu>`

export const CORRECT = {
  "a button": { jsx: `<Button variant="soft" size="lg">Save</Button>` },
  "a submit button with attributes": {
    jsx: `<Button type="submit" name="intent" value="save" disabled>Save</Button>`,
  },
  "an icon button with a name": { jsx: `<Button variant="ghost" aria-label="Close"><CloseIcon /></Button>` },
  "a badge": { jsx: `<Badge tone="critical" dot>Overdue</Badge>` },
  "an avatar": { jsx: `<Avatar name="Cafe Sol" shape="square" size="lg" />` },
  "a progress bar": { jsx: `<Progress value={40} label="Roasting" />` },
  "an alert": { jsx: `<Alert tone="warning" title="Low stock">Order more beans.</Alert>` },
  "a field": { jsx: `<Field label="Email" hint="For invoices"><Input name="email" type="email" /></Field>` },
  "a select in a field": {
    jsx: `<Field label="Roast"><Select options={[{ value: "light", label: "Light" }, { value: "dark", label: "Dark" }]} /></Field>`,
  },
  "a checkbox and a switch": {
    jsx: `<div className="grid gap-4"><Checkbox label="Send a copy" /><Switch label="Reminders" description="Every Monday" /></div>`,
  },
  "a card with its parts": {
    jsx: `<Card><Card.Header title="Roasts" description="This week" /><Card.Body>12 batches</Card.Body><Card.Footer><Button size="sm">Open</Button></Card.Footer></Card>`,
  },
  "a menu": { jsx: MENU },
  tabs: {
    jsx: `<Tabs defaultValue="a"><TabsList><TabsTrigger value="a" count={3}>All</TabsTrigger><TabsTrigger value="b">Late</TabsTrigger></TabsList><TabsContent value="a">Orders</TabsContent><TabsContent value="b">None</TabsContent></Tabs>`,
  },
  "an accordion": {
    jsx: `<Accordion type="single" defaultValue="a"><AccordionItem value="a"><AccordionTrigger>Delivery</AccordionTrigger><AccordionContent>On Fridays.</AccordionContent></AccordionItem></Accordion>`,
  },
  "an open dialog": {
    jsx: "<Dialog defaultOpen><DialogContent><DialogTitle>Cancel this order?</DialogTitle><DialogDescription>The customer is told.</DialogDescription><Button>Cancel it</Button></DialogContent></Dialog>",
  },
  "a table": {
    jsx: "<Table><TableHeader><TableRow><TableHead>Coffee</TableHead><TableHead numeric>Kilos</TableHead></TableRow></TableHeader><TableBody><TableRow><TableCell>Huila</TableCell><TableCell numeric>12</TableCell></TableRow></TableBody></Table>",
  },
  "semantic colours": {
    jsx: `<p className="rounded-card bg-muted p-inset text-muted-foreground">No orders yet.</p>`,
  },
  "classes that the app does not use yet": {
    jsx: `<div className="grid grid-cols-1 gap-7 p-9 xl:grid-cols-5"><p>Light</p><p>Dark</p></div>`,
  },
  "a row that wraps": {
    jsx: `<div className="flex flex-wrap gap-2"><Button>Duplicate order</Button><Button>Print invoice</Button><Button>Mark as shipped</Button><Button>Archive</Button></div>`,
  },
  "a width that gives way": {
    jsx: `<Card className="w-128 max-w-full"><Card.Body>Weekly volume</Card.Body></Card>`,
  },
  "a default import": {
    code: component(
      `import DeliveryDate from "@/components/delivery-date"\n`,
      "<DeliveryDate date={new Date(0)} />",
    ),
  },
  "a relative import": { code: component(`import { Badge } from "./ui/badge"\n`, "<Badge>New</Badge>") },
  "a prop of the app's type": {
    code: component(ORDER, "<p>{order.customer} wants {order.kilos} kg</p>", "{ order }: { order: Order }"),
  },
  "a list with keys": {
    code: component(
      BADGE,
      `<div>{["Light", "Dark"].map((roast) => <Badge key={roast}>{roast}</Badge>)}</div>`,
    ),
  },
  "state and a handler": {
    code: `${CLIENT}import { useState } from "react"\n${BUTTON}export function Trial() {\n  const [count, setCount] = useState(1)\n  return <Button onClick={() => setCount(count + 1)}>{count} bags</Button>\n}\n`,
  },
  "a link of Next's": {
    code: component(
      `import Link from "next/link"\n${BUTTON}`,
      `<Button asChild><Link href="/orders">Orders</Link></Button>`,
    ),
  },
  "an attribute that the manifest leaves out": {
    code: component(from("ui/input", "Input"), `<Input aria-label="Search" enterKeyHint="search" />`),
  },
  "a part in a helper component": {
    code: component(
      `${CLIENT}${BUTTON}${from("ui/menu", "Menu, MenuContent, MenuItem, MenuSeparator, MenuTrigger")}const Rename = () => <MenuItem>Rename</MenuItem>\n`,
      MENU.replace("<MenuItem>Rename</MenuItem>", "<Rename />"),
    ),
  },
  "a word that may break": {
    code: component(
      "",
      `<p className="break-all">https://emberline.example/invoices/2f6c1a9e47b84d03a1c55e9b7d20f8c36a4e91b07d5c4f28a3e6</p>`,
    ),
  },
  "an async server component": {
    code: `import { getBatches } from "@/lib/roastery"\nexport async function Trial() {\n  return <p>{(await getBatches()).length} batches</p>\n}\n`,
  },
}
