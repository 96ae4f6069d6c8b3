import type { ConfigEdit, Token } from "@vitrine/manifest"
import { printKey } from "@vitrine/tokens/config-keys"
import { Conflict } from "@vitrine/tokens/files"
import type { TokenReading } from "../tokens/read-tokens.ts"

/** A value that belongs in Tailwind 3's config. That is a program, so its edit is printed and not made. */
export class ConfigConflict extends Conflict {
  readonly entry: { configEdit: ConfigEdit; file: string; line?: number }

  constructor({ theme }: TokenReading, configEdit: ConfigEdit, token?: Token) {
    // A preset's value, or one of Tailwind's, is replaced from the app's own config.
    const own = token?.origin === "app" ? token : undefined
    const file = own?.file ?? theme.tailwind3?.config ?? "tailwind.config.js"
    super(`Set ${printKey(configEdit.key)} to ${JSON.stringify(configEdit.value)} in ${file}, by hand`)
    this.entry = { configEdit, file, line: own?.line }
  }
}

/** The fields that a conflict adds to its entry in the report. */
export const entryOf = (conflict: Conflict) => ({
  status: "conflict" as const,
  reason: conflict.message,
  ...(conflict instanceof ConfigConflict && conflict.entry),
})
