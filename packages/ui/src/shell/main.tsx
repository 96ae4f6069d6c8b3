import { createRoot } from "react-dom/client"
import { docsOf } from "./live-docs.ts"
import { Shell } from "./shell.tsx"

const container = document.getElementById("shell")
const root = container && createRoot(container)
const OF_OTHER_RELEASE =
  process.env.VITRINE_STATIC === "1"
    ? "This site has been built again. Reload the page."
    : "Another release of next-vitrine wrote these docs. Restart the server."

docsOf(document).then(
  (first) => root?.render(first ? <Shell first={first} /> : OF_OTHER_RELEASE),
  () => root?.render("The docs' data did not load. Check that docs.json was published with the pages."),
)
