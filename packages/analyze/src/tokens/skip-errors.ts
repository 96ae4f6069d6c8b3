import { stripVTControlCharacters } from "node:util"
import type { Diagnostic } from "@vitrine/manifest"
import type { ChildNode } from "postcss"
import { nodesIn, positionOf, type SheetNode, type Stylesheet, themeBlockOf } from "./stylesheet.ts"

const MAX_ERRORS = 10

/** What Tailwind can reject, ordered so that nothing depends on a later kind. */
const DIRECTIVES = ["theme", "config", "plugin", "source", "custom-variant", "utility", "variant"]

/**
 * Tailwind stops at its first error and does not say where it is. This finds the statement by bisection,
 * reports it and compiles without it. Throws if no statement causes the error.
 */
export async function compileSkippingErrors<Result>(
  sheet: Stylesheet,
  diagnostics: Diagnostic[],
  compile: (omit: ReadonlySet<ChildNode>) => Promise<Result>,
): Promise<Result> {
  const rejected: ChildNode[] = []
  const attempt = (without: SheetNode[]) =>
    compile(new Set([...rejected, ...without.map(({ node }) => node)])).then(
      (result) => ({ result }),
      (error: unknown) => ({ error }),
    )

  for (;;) {
    const whole = await attempt([])
    if ("result" in whole) return whole.result
    const candidates = candidatesIn(sheet).filter(({ node }) => !rejected.includes(node))
    if (rejected.length === MAX_ERRORS || "error" in (await attempt(candidates))) throw whole.error

    let { error } = whole
    let passing = 0
    let failing = candidates.length
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1
      const outcome = await attempt(candidates.slice(middle))
      if ("result" in outcome) passing = middle
      else [failing, error] = [middle, outcome.error]
    }
    const statement = candidates[passing]
    if (!statement) throw error
    rejected.push(statement.node)
    diagnostics.push(describeError(statement, error))
  }
}

function candidatesIn(sheet: Stylesheet): SheetNode[] {
  const kindOf = ({ node }: SheetNode) => {
    if (node.type === "decl" && node.value.includes("(")) return DIRECTIVES.length
    if (node.type === "atrule" && DIRECTIVES.includes(node.name)) return DIRECTIVES.indexOf(node.name)
    if (node.type === "atrule" && node.name === "screen") return DIRECTIVES.length
    if (node.type === "atrule" && /(theme|screen)\(/.test(node.params)) return DIRECTIVES.length
    return themeBlockOf(node) ? 0 : -1
  }
  return nodesIn(sheet)
    .filter((sheetNode) => sheetNode.sheet.origin !== "tailwind" && kindOf(sheetNode) >= 0)
    .sort((a, b) => kindOf(a) - kindOf(b))
}

function describeError(sheetNode: SheetNode, error: unknown): Diagnostic {
  const { node } = sheetNode
  const isModule = node.type === "atrule" && (node.name === "plugin" || node.name === "config")
  return {
    severity: "error",
    code: isModule ? "plugin-failed" : "tailwind-error",
    message: isModule
      ? `@${node.name} ${node.params} failed, so its theme values are missing: ${reasonOf(error)}. Install or mend it.`
      : `Tailwind rejects this, so it was left out: ${reasonOf(error)}. Mend or remove it.`,
    ...positionOf(sheetNode),
  }
}

/** An error's first line, with each absolute path cut to its last part. */
export function reasonOf(error: unknown): string {
  const [line = ""] = stripVTControlCharacters(error instanceof Error ? error.message : String(error)).split(
    "\n",
  )
  return line
    .replace(/ from '[^']*'$/, "")
    .replace(/(?<=^|[\s'"(])(?:file:\/\/|[A-Za-z]:)?[\\/][^'"\n]*[\\/]/g, "")
    .replace(/\?id=\d+/, "")
    .replace(/[.\s]+$/, "")
}
