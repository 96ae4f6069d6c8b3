#!/usr/bin/env node
import { VitrineError } from "@vitrine/manifest"
import { Command, CommanderError, Option } from "commander"
import pc from "picocolors"
import { version } from "../../../package.json"
import { EXIT, keepStdoutForReport, printReport } from "./output.ts"

const program = new Command("vitrine")
  .description("A live design-system site inside your Next.js app.")
  .version(version)
  .showSuggestionAfterError()
  .exitOverride()

/** Each command is loaded when it is run, so that none waits for another's dependencies. */
function command<Options extends { json?: boolean }>(
  name: string,
  description: string,
  load: () => Promise<{ run(options: Options): Promise<number> }>,
) {
  return program
    .command(name)
    .description(description)
    .option("--cwd <app>", "the app's folder", ".")
    .option("--json", "print one JSON document, and all else on stderr")
    .action(async (options: Options) => {
      if (options.json) keepStdoutForReport()
      process.exitCode = await (await load()).run(options)
    })
}

command("sync", "install or update the docs route", () => import("./commands/sync.ts"))
  .option("--visibility <where>", "dev, preview or everywhere (at first: dev)")
  .option("--route <path>", "the docs' URL (at first: /-docs)")
  .option("--group <name>", "the route group that holds the files (at first: design-system)")
  .option("--dry-run", "show what would change, and write nothing")
  .option("--check", "exit 1 if the committed files are stale, and write nothing")
  .option("-y, --yes", "take the defaults without asking")

command("export", "print the tokens and components", () => import("./commands/export.ts")).addOption(
  new Option("--format <format>", "what to print").choices(["manifest"]).default("manifest"),
)

command(
  "verify",
  "open every preview in a browser, and report which show",
  () => import("./commands/verify.ts"),
)
  .option("--url <url>", "a running app, in place of a `next dev` of its own")
  .option("--only <slugs...>", "just these components")
  .option("--screenshots <dir>", "save a picture of each preview, and contact sheets")

try {
  await program.parseAsync()
} catch (error) {
  const helped = error instanceof CommanderError && error.exitCode === 0
  process.exitCode = helped ? EXIT.done : EXIT.couldNotRun
  if (error instanceof VitrineError) console.error(`${pc.red("error")}  ${error.message}`)
  else if (!(error instanceof CommanderError))
    console.error("Vitrine failed, which is a bug of ours:\n", error)
}

// The app's config or a Tailwind plugin may have left a timer running.
await printReport("")
process.stderr.write("", () => process.exit())
