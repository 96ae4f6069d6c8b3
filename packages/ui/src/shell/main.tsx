import { createRoot } from "react-dom/client"
import { docsIn } from "./live-docs.ts"
import { Shell } from "./shell.tsx"

const first = docsIn(document)
const container = document.getElementById("shell")
if (container)
  createRoot(container).render(
    first ? <Shell first={first} /> : "Another release of next-vitrine wrote these docs. Restart the server.",
  )
