import { analyzeProject, findProject } from "@vitrine/analyze"
import { type CommonOptions, EXIT, formatDiagnostic, keepStdoutForReport, printJson } from "../output.ts"

export async function run(options: CommonOptions): Promise<number> {
  keepStdoutForReport()
  const { manifest } = await analyzeProject(await findProject(options.cwd))
  for (const diagnostic of manifest.diagnostics) console.error(formatDiagnostic(diagnostic))
  await printJson(manifest)
  return EXIT.done
}
