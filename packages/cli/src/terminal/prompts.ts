import { confirm, isCancel, select } from "@clack/prompts"
import { VitrineError } from "@vitrine/manifest"

/** Returns only if the user agrees. Without a terminal, the user must pass `--yes`. */
export async function confirmFirst(
  message: string,
  { yes, json }: { yes?: boolean; json?: boolean },
): Promise<void> {
  if (yes) return
  if (json || !process.stdin.isTTY || !process.stdout.isTTY)
    throw new VitrineError(
      "This asks first, and there is no terminal to ask on. Nothing was written.\n  Add --yes to go ahead.",
    )
  if ((await confirm({ message, initialValue: false })) !== true)
    throw new VitrineError("Cancelled. Nothing was written.")
}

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

/** Asks about an optional step. Without a terminal the answer is no, unless the user has passed `--yes`. */
export async function offer(
  message: string,
  { yes, json }: { yes?: boolean; json?: boolean },
): Promise<boolean> {
  if (yes || json || !process.stdin.isTTY || !process.stdout.isTTY) return Boolean(yes)
  return (await confirm({ message })) === true
}
