import { isCancel, select } from "@clack/prompts"
import { VitrineError } from "@vitrine/manifest"

export async function askVisibility(): Promise<string> {
  const answer = await select({
    message: "Where should the docs be served?",
    options: [
      { value: "dev", label: "In next dev only" },
      { value: "preview", label: "In next dev and on preview deployments", hint: "for designers to review" },
      { value: "everywhere", label: "Everywhere", hint: "production too" },
    ],
  })
  if (isCancel(answer)) throw new VitrineError("Cancelled. Nothing was written.")
  return String(answer)
}
