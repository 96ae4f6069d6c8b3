#!/usr/bin/env node
import module from "node:module"
import { VitrineError } from "@vitrine/manifest"
import { Command, CommanderError, Option } from "commander"
import pc from "picocolors"
import { version } from "../../../package.json"
import { EXIT, keepStdoutForReport, printReport } from "./terminal/output.ts"

// Since Node 22.1. A command's code loads later, and then need not be compiled again.
Reflect.get(module, "enableCompileCache")?.()

const program = new Command("vitrine")
  .description("A live design-system site inside your Next.js app.")
  .version(version)
  .showSuggestionAfterError()
  .exitOverride()

/** Each command is loaded when it is run, so that none waits for another's dependencies. */
function command<Options extends { json?: boolean }>(
  name: string,
  description: string,
  load: () => Promise<{ run(options: Options, ...values: string[]): Promise<number> }>,
  group = program,
) {
  return group
    .command(name)
    .description(description)
    .option("--cwd <app>", "the app's folder", ".")
    .option("--json", "print one JSON document, and all else on stderr")
    .action(async function (this: Command) {
      const options = this.opts() as Options
      if (options.json) keepStdoutForReport()
      process.exitCode = await (await load()).run(options, ...this.args)
    })
}

command("sync", "install or update the docs route", () => import("./commands/sync.ts"))
  .option("--visibility <where>", "dev, preview or everywhere (at first: dev)")
  .option("--route <path>", "the docs' URL (at first: /-docs)")
  .option("--group <name>", "the route group that holds the files (at first: design-system)")
  .option("--dry-run", "show what would change, and write nothing")
  .option("--check", "exit 1 if the committed files are stale, and write nothing")
  .option("--watch", "sync again on every change")
  .option("-y, --yes", "take the defaults without asking")

command(
  "dev",
  "serve the docs with no app around them, and follow edits",
  () => import("./commands/dev.ts"),
).option("--port <number>", "the port on localhost (default: 4100, or a free one)")

command("build", "write the docs as a static site", () => import("./commands/build.ts"))
  .requiredOption("--out <dir>", "a new or empty folder, or that of an earlier build")
  .option("--base-path <path>", "the path that the site is served under, such as /design-system")

const choice = (flags: string, description: string, choices: string[]) =>
  new Option(flags, description).choices(choices)

command("export", "print the tokens and components", () => import("./commands/export.ts"))
  .addOption(
    choice("--format <format>", "what to print", [
      "manifest",
      "dtcg",
      "figma",
      "openui",
      "llms",
      "code-connect",
    ]).default("manifest"),
  )
  .option("--mode <mode>", "for dtcg and figma: the mode whose values to print")
  .option("--from <file or URL>", "for code-connect: the Figma file, for the real names of its properties")
  .option("--out <file>", "write to this file in place of stdout. For code-connect, a folder")

/** For a command that opens a browser. */
const signingIn = (each: Command) =>
  each
    .option("--as <role>", "sign in with this named export of the config's signIn module")
    .option("--storage-state <file>", "sign in with cookies and storage that Playwright has saved")

signingIn(
  command(
    "record [paths...]",
    "save the props and responses that the running app gives each component",
    () => import("./commands/record.ts"),
  ),
)
  .option("--url <url>", "the app's running `next dev`, in place of one of its own")
  .option("--headed", "record while you use the app in a browser window")

signingIn(
  command(
    "verify",
    "open every preview in a browser, and report which show",
    () => import("./commands/verify.ts"),
  ),
)
  .option("--url <url>", "a running app, in place of a `next dev` of its own")
  .option("--only <slugs...>", "just these components")
  .option("--screenshots <dir>", "save a picture of each preview, and contact sheets")
  .option("--a11y", "check each preview with axe, and fail on new violations")
  .option("--update-baseline", "accept today's failures, so that only new ones fail")

signingIn(
  command("test", "run the stories and the examples' play functions", () => import("./commands/test.ts")),
)
  .option("--url <url>", "a running app, in place of a `next dev` of its own")
  .option("--only <slugs...>", "just these components, or one test as slug/example")
  .option("--changed [ref]", "just the tests that this branch's edits reach")
  .option("--watch", "run again the tests that an edit reaches")
  .option("--junit <file>", "also write the results as JUnit XML")
  .option("--screenshots <dir>", "where to save a picture of each failure")
  .option("--timeout <seconds>", "how long one test may take (default: 15)")
  .option("--workers <count>", "how many tests run at once")
  .option("--pass-with-no-tests", "exit 0 if there are no tests")

signingIn(
  command(
    "diff [ref]",
    "list what this branch changes in tokens, components and props",
    () => import("./commands/diff.ts"),
  ),
)
  .addOption(
    choice("--format <format>", "markdown suits a pull request comment", ["text", "markdown"]).default(
      "text",
    ),
  )
  .addOption(
    choice("--fail-on <changes>", "exit 1 if there are any such changes", [
      "breaking",
      "any",
      "visual",
      "unapproved",
    ]),
  )
  .option(
    "--approvals <file>",
    "text with approval lines, or the JSON of `gh pr view --json comments,reviews`",
  )
  .option("--visual", "render both sides, and report what looks different and why")
  .option("--all", "shoot every preview, not only those that the change can reach")
  .option("--url <url>", "a running app of this branch, in place of a `next dev` of its own")
  .option("--base-url <url>", "a running app to compare with, in place of a checkout of the base")
  .option("--out <dir>", "the folder for the HTML report (default: .vitrine/cache/visual)")

command("audit", "find where the code drifts from the system", () => import("./commands/audit.ts"))
  .option("--fix", "apply the replacements that keep every value the same")
  .option("--dry-run", "show what --fix would change, and write nothing")
  .option("--fail-below <score>", "exit 1 on a lower score, and not on findings")
  .option("--update-baseline", "accept today's findings, so that only new ones are reported")
  .addOption(
    choice("--format <format>", "github prints annotations too, and is the default in GitHub Actions", [
      "text",
      "github",
    ]),
  )

command(
  "import <files...>",
  "show or apply token files, or folders of them: DTCG, Figma's or Tokens Studio's",
  () => import("./commands/import.ts"),
)
  .option("--mode <mode>", "the mode that the values are for (default: the one that the files name)")
  .option(
    "--theme <name>",
    "the theme or Figma mode to take, where the files have several. Repeatable",
    (name, names: string[] = []) => [...names, name],
  )
  .option("--write", "edit the app's CSS")

command("theme", "show or apply a whole theme from a brand colour", () => import("./commands/theme.ts"))
  .requiredOption("--brand <colour>", "any opaque CSS colour")
  .option("--accent <colour>", "a second colour")
  .option("--neutral <colour>", "a colour to tint the greys with")
  .option("--success <colour>", "the colour for success")
  .option("--warning <colour>", "the colour for warnings")
  .option("--danger <colour>", "the colour for errors and destructive actions")
  .option("--info <colour>", "the colour for notices")
  .option("--radius <length>", "the main radius, to which the others keep their ratio")
  .option("--contrast <level>", "AA or AAA (default: AA)")
  .option("--text <kind>", "text on the brand: plain for black or white, or tint (default: plain)")
  .option("--dark-chroma <percent>", "how much chroma dark mode keeps (default: 100)")
  .option(
    "--lock <token>",
    "a token or a ramp to keep as it is. Repeatable",
    (name, names: string[] = []) => [...names, name],
  )
  .option("--name <mode>", "theme only this mode, and add it if the app lacks it")
  .option("--write", "edit the app's CSS")

const figma = program.command("figma").description("keep a Figma library and the code in step")

command(
  "lint <inputs...>",
  "check a Figma file, and hold it against the code. Give its link, with FIGMA_TOKEN set, or its saved JSON",
  () => import("./commands/figma-lint.ts"),
  figma,
)
  .option("--all", "list every finding, and not only the commonest of each rule")
  .option("--update-baseline", "accept today's findings, so that only new ones are reported")

const NOT_RUN_IN_FIGMA =
  "\nThe plugin has been type-checked against Figma's typings and tested on a stand-in.\nIt has not been run in Figma. Try it on a copy of your file first."

/** A push measures every component, and a pull those that either side has changed. */
const measuring = (each: Command) =>
  signingIn(each)
    .option("--url <url>", "a running app, in place of a `next dev` of its own")
    .option("--only <slugs...>", "just these components")
    .option("--no-components", "just the tokens, which needs no browser")
    .addHelpText("after", NOT_RUN_IN_FIGMA)

measuring(
  command(
    "push",
    "write a local Figma plugin that brings the tokens and components into a file",
    () => import("./commands/figma-push.ts"),
    figma,
  ),
)
  .option("--max-variants <number>", "the most variants of one component (at first: 64)")
  .option("--out <dir>", "where to write the plugin (default: .vitrine/figma/plugin)")

measuring(
  command(
    "pull <snapshot>",
    "show or apply what has changed in Figma since the last exchange",
    () => import("./commands/figma-pull.ts"),
    figma,
  ),
)
  .option("--write", "edit the app's CSS and classes, and the record")
  .addOption(
    choice("--prefer <side>", "take Figma's where both have changed, or nothing is on record", ["figma"]),
  )

/** For a command that may use the app's running `next dev`. */
const viewing = (each: Command) =>
  signingIn(each)
    .option("--url <url>", "a running app (default: the app's running `next dev`, or else one of its own)")
    .option("--timeout <seconds>", "how long a preview or a page may take (default: 90)")
const picturing = (each: Command) =>
  viewing(each)
    .option("--picture", "also save cropped pictures")
    .option("--out <dir>", "the folder for pictures (default: .vitrine/cache/pictures)")
const paging = (each: Command) => each.option("--cursor <cursor>", "the nextCursor of the previous answer")
const rendering = (each: Command) =>
  paging(picturing(each))
    .argument("[what]", `a component, a page such as /orders, literal JSX, or "-" for stdin`)
    .option("--component <name>", "a component, in place of the argument")
    .option("--jsx <jsx>", "literal JSX, in place of the argument")
    .option("--path <path>", "a page, in place of the argument")
    .option("--props <json>", "values on top of the component's example")
    .option("--example <id>", "one of the component's examples")
    .option("--mode <mode>", "such as dark")
    .option("--width <px>", "the viewport's width (default: 1080)")

viewing(
  command("mcp", "serve the design system to coding agents, over stdio", () => import("./commands/mcp.ts")),
)

command(
  "agents",
  "index the design system in AGENTS.md, and connect coding agents",
  () => import("./commands/agents.ts"),
)
  .option("--dry-run", "show what would change, and write nothing")
  .option("-y, --yes", "add the MCP server to each client's config without asking")

rendering(
  command(
    "render",
    "show a component, JSX or a page, and report its problems",
    () => import("./commands/render.ts"),
  ),
)

rendering(
  command(
    "inspect",
    "give an element's source line, styles and tokens",
    () => import("./commands/inspect.ts"),
  ),
).requiredOption("--selector <selector>", 'CSS, text=Save, or a line of the tree: button "Save"')

paging(
  command(
    "list-components [query]",
    "find components by name, or by what they do",
    () => import("./commands/list-components.ts"),
  ),
)

command(
  "get-component <name>",
  "describe a component: its import, props and an example",
  () => import("./commands/get-component.ts"),
)

paging(
  command(
    "search-tokens <query>",
    "find tokens by name, or near a colour or a length",
    () => import("./commands/search-tokens.ts"),
  ),
).allowUnknownOption()

paging(
  command(
    "find-usages <name>",
    "list where a component or a token is used",
    () => import("./commands/find-usages.ts"),
  ),
)
  // A token's name starts with dashes.
  .allowUnknownOption()

paging(
  command(
    "check-code [file]",
    "check a file or stdin for wrong types, imports, nesting and values",
    () => import("./commands/check-code.ts"),
  ),
)

picturing(
  command(
    "check-changes [ref]",
    "report what the working tree has broken or changed",
    () => import("./commands/check-changes.ts"),
  ),
)

command("eject", "make the docs the app's own code", () => import("./commands/eject.ts")).option(
  "-y, --yes",
  "do not ask first",
)

command("uninstall", "remove all that sync wrote", () => import("./commands/uninstall.ts"))
  .option("--dry-run", "show what would change, and write nothing")
  .option("-y, --yes", "do not ask first")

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
