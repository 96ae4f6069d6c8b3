// A Pages Router app with a login, an API, and a page that changes data as the server renders it.

export const PAGES_APP = {
  ...{ "app/layout.tsx": null, "app/page.tsx": null, "app/globals.css": null },
  "vitrine.config.ts": `export default { signIn: "sign-in.mjs" }`,
  "sign-in.mjs": `export default ({ page, url }) => page.context().addCookies([{ name: "sid", value: "c00kie-of-member", url }])`,
  "site.css": `@import "tailwindcss";`,
  "pages/_app.tsx": `import "../site.css"
    export default ({ Component, pageProps }) => <Component {...pageProps} />`,
  "pages/index.tsx": `import Link from "next/link"
    export const getServerSideProps = async ({ req }) =>
      req.cookies.sid ? { props: { team: "night-shift" } } : { redirect: { destination: "/login", permanent: false } }
    export default ({ team }) => <Link href={\`/teams/\${team}\`}>Team</Link>`,
  "pages/counted.tsx": `import { mkdirSync, writeFileSync } from "node:fs"
    export async function getServerSideProps() {
      mkdirSync("data", { recursive: true })
      writeFileSync("data/views", "1")
      return { props: {} }
    }
    export default () => <p>Counted</p>`,
  "pages/teams/[team].tsx": `import { Crew } from "@/components/crew"
    export default () => <Crew label="Crew" />`,
  "pages/api/teams/[team].ts": `export default ({ cookies, query }, response) =>
    cookies.sid && query.team === "night-shift" ? response.json({ roles: ["roaster", "packer"] }) : response.status(403).json({})`,
  "components/crew.tsx": `import { useRouter } from "next/router"
    import { useEffect, useState } from "react"
    export function Crew({ label }: { label: string }) {
      const { query, pathname } = useRouter()
      const [roles, setRoles] = useState([])
      useEffect(() => {
        if (query.team) fetch(\`/api/teams/\${query.team}\`).then((response) => response.json()).then(({ roles }) => setRoles(roles))
      }, [query.team])
      return <p>{label} of {query.team} at {pathname}: {roles.join(", ")}</p>
    }`,
}
