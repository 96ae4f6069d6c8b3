// An app with a login in its proxy, a gate in its root layout, and a database in a file.
import { readFileSync } from "node:fs"
import { join } from "node:path"

/** None of these may be in a file that Vitrine writes, or in what it prints. */
export const PLANTED =
  /Zebedee|Quill|corp\.test|555-0187|Baker Street|c00kie-of-[a-z]|pl4nted|from-the-env|correct-horse/i

const DATABASE = {
  users: {
    member: {
      name: "Zebedee Quill",
      email: "zebedee@corp.test",
      phone: "+1 202 555-0187",
      role: "member",
      apiKey: "pl4nted-key",
    },
    admin: { name: "Odalys Quill", email: "odalys@corp.test", role: "admin" },
  },
  team: { id: "t_42", title: "Night shift" },
  tasks: { t_42: [{ title: "Count the sacks" }, { title: "Ring Quill at 221 Baker Street" }] },
  orders: [
    { id: "o_1", title: "Twelve sacks", placed: "2025-03-14", lines: [["beans", 12]] },
    { id: "o_2", title: "One grinder", placed: "2025-03-15", lines: [["grinder", 1]] },
  ],
  writes: [],
}

const client = (text) =>
  `"use client"\nimport { createContext, use, useEffect, useState } from "react"\n${text}`
const api = (text) => `import { read, viewer, write } from "@/lib/db"\n${text}`

export const SIGNED_IN_APP = {
  ".gitignore": ".next/\nnode_modules/\n.env.local\ndata/\n",
  ".env.local": "DEMO_PASSWORD=correct-horse\nMAIL_SECRET=from-the-env\nAPP_URL=http://localhost:3000\n",
  "data/db.store": JSON.stringify(DATABASE),
  "lib/db.ts": `import { readFileSync, writeFileSync } from "node:fs"
    import { cookies } from "next/headers"
    export const read = () => JSON.parse(readFileSync("data/db.store", "utf8"))
    export function write(what: string) { writeFileSync("data/db.store", JSON.stringify({ ...read(), writes: [...read().writes, what] })) }
    export const viewer = async () => read().users[(await cookies()).get("sid")?.value.replace("c00kie-of-", "") ?? ""]`,
  "lib/actions.ts": `"use server"
    export async function listNotes() { return [{ text: "Descale on Friday", at: new Date("2025-03-14") }] }`,
  "proxy.ts": `import { type NextRequest, NextResponse } from "next/server"
    export function proxy({ nextUrl, cookies, url }: NextRequest) {
      if (process.env.API_STOPPED) return nextUrl.pathname.startsWith("/api/") ? new Response(null, { status: 503 }) : undefined
      if (!/^\\/(login|api\\/login)/.test(nextUrl.pathname) && !cookies.has("sid")) return NextResponse.redirect(new URL("/login", url))
    }
    export const config = { matcher: ["/((?!_next).*)"] }`,

  "app/layout.tsx": `import "./globals.css"
    import { Gate } from "@/components/gate"
    export default function Layout({ children }: { children: React.ReactNode }) {
      return <html lang="en"><body><Gate>{children}</Gate></body></html>
    }`,
  "app/login/page.tsx": client(`export default function Login() {
      const [form, setForm] = useState({ role: "", password: "" })
      const send = () => fetch("/api/login", { method: "POST", body: JSON.stringify(form) }).then(() => location.assign("/"))
      return <>
        <input aria-label="Role" onChange={({ target }) => setForm({ ...form, role: target.value })} />
        <input aria-label="Password" onChange={({ target }) => setForm({ ...form, password: target.value })} />
        <button type="button" onClick={send}>Sign in</button>
      </>
    }`),
  // As an auth library does, it refuses a login from another origin than the one in its environment.
  "app/api/login/route.ts": `export async function POST(request: Request) {
      const { role, password } = await request.json()
      const isAllowed = password === process.env.DEMO_PASSWORD && (process.env.ANY_ORIGIN || request.headers.get("origin") === process.env.APP_URL)
      return new Response(null, isAllowed ? { headers: { "set-cookie": \`sid=c00kie-of-\${role}; Path=/; HttpOnly\` } } : { status: 403 })
    }`,
  "app/api/me/route.ts": api(`export async function GET(request: Request) {
      const session = { started: new Date(), debug: [request.headers.get("cookie"), process.env.MAIL_SECRET] }
      return Response.json({ user: await viewer(), session })
    }`),
  "app/api/teams/[id]/tasks/route.ts": api(`import { appendFileSync } from "node:fs"
    export async function GET(_: Request, { params }: { params: Promise<{ id: string }> }) {
      appendFileSync("data/task-requests.log", "GET ")
      return Response.json({ tasks: read().tasks[(await params).id] ?? [] })
    }`),
  "app/api/seen/route.ts": api(`export function POST() { write("seen"); return Response.json({}) }`),
  "app/bye/page.tsx": client(
    `export default function Bye() { useEffect(() => void fetch("/api/end"), []); return null }`,
  ),
  "app/api/end/route.ts": api(`export function GET() { write("signed out"); return Response.json({}) }`),
  "app/counted/page.tsx": api(`export default function Counted() { write("view"); return <p>Counted</p> }`),
  "app/page.tsx": api(`import Link from "next/link"
    import { NotesDialog } from "@/components/notes-dialog"
    import { OrderRow } from "@/components/order-row"
    import { TaskList } from "@/components/task-list"
    import { TeamProvider, TeamTitle } from "@/components/team"
    import { WhoAmI } from "@/components/who-am-i"
    export default async function Home() {
      await viewer()
      const { team, orders } = read()
      return <TeamProvider team={team}>
        <WhoAmI /><TeamTitle /><TaskList teamId={team.id} /><NotesDialog />
        {orders.map(({ id, title }: { id: string; title: string }) => <Link key={id} href={\`/orders/\${id}\`}><OrderRow order={{ id, title }} /></Link>)}
        <a href="/bye">Sign out</a><a href="/counted">Counted</a>
      </TeamProvider>
    }`),
  "app/orders/[id]/page.tsx": api(`import { OrderCard } from "@/components/order-card"
    export default async function Order({ params }: { params: Promise<{ id: string }> }) {
      const { id } = await params
      const { title, placed, lines } = read().orders.find((order: { id: string }) => order.id === id)
      return <OrderCard title={title} placed={new Date(placed)} lines={new Map(lines)} />
    }`),

  "components/gate.tsx": client(`import { usePathname } from "next/navigation"
    const Viewer = createContext<{ name: string; role: string } | undefined>(undefined)
    export const useViewer = () => use(Viewer)
    export function Gate({ children }: { children: React.ReactNode }) {
      const [user, setUser] = useState()
      const isLogin = usePathname() === "/login"
      useEffect(() => void (isLogin || fetch("/api/me").then((response) => (response.ok ? response.json() : {})).then((me: any) => setUser(me.user))), [isLogin])
      return user || isLogin ? <Viewer value={user}>{children}</Viewer> : null
    }`),
  "components/who-am-i.tsx": client(`import { useViewer } from "./gate"
    export const WhoAmI = () => <p>{useViewer()?.name} is a signed-in {useViewer()?.role}</p>`),
  "components/team.tsx": client(`const Team = createContext<{ id: string; title: string } | null>(null)
    export function TeamProvider({ team, children }: { team: { id: string; title: string }; children: React.ReactNode }) { return <Team value={team}>{children}</Team> }
    export const TeamTitle = () => <h2>{use(Team)?.title ?? "No team"}</h2>`),
  "components/task-list.tsx": client(`export function TaskList({ teamId }: { teamId: string }) {
      const [state, setState] = useState<{ title: string }[] | string>("Fetching tasks")
      useEffect(() => {
        void fetch("/api/seen", { method: "POST" })
        fetch(\`/api/teams/\${teamId}/tasks\`).then((response) => (response.ok ? response.json() : { tasks: "Tasks failed" })).then(({ tasks }) => setState(tasks))
      }, [teamId])
      return typeof state === "string" ? <p>{state}</p> : <p>{state.map(({ title }) => title).join("; ") || "No tasks"}</p>
    }`),
  // No page renders it.
  "components/task-count.tsx": client(`export function TaskCount({ teamId }: { teamId: string }) {
      const [count, setCount] = useState(0)
      useEffect(() => {
        const xhr = new XMLHttpRequest()
        xhr.onload = () => setCount(JSON.parse(xhr.responseText).tasks.length)
        xhr.open("GET", \`/api/teams/\${teamId}/tasks\`)
        xhr.send()
      }, [teamId])
      return <p>{count} open tasks</p>
    }`),
  // The server renders it, so it is never in the browser's tree.
  "components/order-row.tsx": `export const OrderRow = ({ order }: { order: { id: string; title: string } }) => <p>Row of {order.title}</p>`,
  "components/order-card.tsx": client(`import { useParams } from "next/navigation"
    export function OrderCard({ title, placed, lines }: { title: string; placed: Date; lines: Map<string, number> }) {
      return <p>{title}, {useParams().id}, {placed.toISOString().slice(0, 10)}, {lines.get("beans")} beans, seen in {new Date().getFullYear()}</p>
    }`),
  "components/notes-dialog.tsx": client(`import { Notes } from "./notes"
    export function NotesDialog() {
      const [isOpen, setOpen] = useState(false)
      return isOpen ? <Notes /> : <button type="button" onClick={() => setOpen(true)}>Show notes</button>
    }`),
  "components/notes.tsx": client(`import { listNotes } from "@/lib/actions"
    export function Notes() {
      const [notes, setNotes] = useState<{ text: string; at: Date }[]>([])
      useEffect(() => void listNotes().then(setNotes), [])
      return <p>Notes: {notes.map(({ text, at }) => \`\${text} \${at.getUTCFullYear()}\`)}</p>
    }`),
}

export const SIGN_IN = {
  "vitrine.config.mjs": `export default { signIn: "sign-in.mjs" }`,
  "sign-in.mjs": `const as = (role) => async ({ page, url }) => {
      await page.goto(\`\${url}/login\`)
      await page.getByLabel("Role").fill(role)
      await page.getByLabel("Password").fill(process.env.DEMO_PASSWORD)
      await page.getByRole("button", { name: "Sign in" }).click()
      await page.waitForURL(\`\${url}/\`)
    }
    export default as("member")
    export const admin = as("admin")
    export const mistyped = ({ page }) => page.getByLabel("Nothing").fill(process.env.DEMO_PASSWORD, { timeout: 50 })
    /** Stands in for a person at the window, who opens the notes and then closes it. */
    export async function person({ page, url }) {
      await as("member")({ page, url })
      page.once("load", async () => {
        await page.getByRole("button", { name: "Show notes" }).click()
        await page.getByText("Descale").waitFor()
        await page.evaluate(() => new Promise((resolve) => {
          const { findUses } = vitrineRecorder
          let reads = 0
          vitrineRecorder.findUses = () => (++reads === 3 && resolve(), findUses())
        }))
        await page.close()
      })
    }`,
}

export const writesIn = ({ root }) => JSON.parse(readFileSync(join(root, "data/db.store"), "utf8")).writes
