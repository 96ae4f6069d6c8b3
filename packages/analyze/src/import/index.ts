import type { Project } from "@vitrine/manifest"
import { openSource } from "../source/open-source.ts"
import { readTokens, type TokenReading } from "../tokens/read-tokens.ts"

export { planImport } from "./plan-import.ts"

export async function readAppTokens(project: Project): Promise<TokenReading> {
  const source = openSource(project)
  try {
    return await readTokens(project, source.stylesheetsOf(project.rootLayout))
  } finally {
    source.close()
  }
}
