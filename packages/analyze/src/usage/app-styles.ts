import type { Diagnostic } from "@vitrine/manifest"
import { libraryOf } from "@vitrine/manifest/libraries"
import { CssSyntaxError } from "postcss"
import { lazy, memoize } from "../cache/memoize.ts"
import { type AppFiles, ownFiles } from "../files/app-files.ts"
import { isExampleFile, isInstalled, isScreenFile, isScript } from "../source/file-names.ts"
import type { Source } from "../source/open-source.ts"
import type { CachedTokens } from "../tokens/cached-tokens.ts"
import { type RuleTokens, readRuleTokens } from "./rule-tokens.ts"
import {
  type StyleText,
  type StyleUse,
  setsVariable,
  stylesInCss,
  stylesInScript,
  usesOf,
  variablesSetBy,
} from "./style-uses.ts"
import { indexTokens, type TokenIndex } from "./token-index.ts"

/** Everything in the team's own files that may style an element. Calls are tracked as dependencies. */
export interface AppStyles {
  /** The scripts, then the stylesheets. */
  files: string[]
  usesIn(file: string): StyleUse[]
  index(): TokenIndex
  /** Whether the file renders an Open Graph image or an email, neither of which can use the app's CSS. */
  isOffPage(file: string): boolean
  /** The classes that the app's CSS defines. */
  ownClasses(): Set<string>
  ruleTokens(): RuleTokens
  /** Whether any of the files may set this variable. */
  isSet(variable: string): boolean
  /** Whether a rule changes the size of a `rem`. */
  resizesRoot(): boolean
  /** One for each stylesheet that was skipped, unless the token reader has already reported its error. */
  diagnostics: Diagnostic[]
}

interface StyleFacts {
  texts: StyleText[]
  classes?: string[]
  leftOut?: Diagnostic
}

export function readStyles(
  appFiles: AppFiles,
  source: Pick<Source, "files" | "syntaxOf" | "factsOf">,
  css: CachedTokens,
): AppStyles {
  const { results } = appFiles
  const sheets = results.cached("audited stylesheets", () =>
    [...new Set([...css.stylesheets(), ...ownFiles(appFiles, /\.css$/)])]
      .filter((file) => !isInstalled(file))
      .sort(),
  )
  const files = results.cached("styled files", () => [
    ...source.files.filter((file) => !isExampleFile(file) || isScreenFile(file)),
    ...sheets().filter((file) => !appFiles.isBuilt(file)),
  ])
  const factsOf = results.cached("styles", (file: string): StyleFacts => {
    if (!isScript(file)) return readSheet(appFiles, file)
    const syntax = source.syntaxOf(file)
    return { texts: syntax ? stylesInScript(syntax) : [] }
  })
  const variablesOf = results.cached("style variables", (file: string) =>
    variablesSetBy(appFiles.textOf(file)),
  )
  const isOffPage = results.cached("outside the page", (file: string) => {
    const imports = (isScript(file) && source.factsOf(file)?.module.imports) || []
    return imports.some(({ specifier }) => libraryOf(specifier).rendersOffPage)
  })
  const usesIn = memoize((file: string) => usesOf(file, factsOf(file).texts))
  const index = lazy(() => indexTokens(css.tokens(), css.system()))

  // A CSS module's classes are used through its import, and not by name.
  const globalSheets = () => sheets().filter((each) => !each.endsWith(".module.css"))
  const ownClasses = results.cached("own classes", () => [
    ...new Set(globalSheets().flatMap((file) => factsOf(file).classes ?? [])),
  ])
  const ruleTokens = results.cached("tokens of rules", () => [
    ...readRuleTokens(
      globalSheets().flatMap((file) => usesIn(file)),
      index(),
    ),
  ])
  const setVariables = results.cached("set variables", () => {
    const all = files().map((file) => variablesOf(file))
    const distinct = (key: "names" | "prefixes") => [...new Set(all.flatMap((each) => each[key]))].sort()
    return { names: distinct("names"), prefixes: distinct("prefixes") }
  })

  const isReported = ({ file }: Diagnostic) =>
    css.diagnostics.some((each) => each.file === file && each.code === "css-syntax")
  return {
    files: files(),
    usesIn,
    index,
    isOffPage: (file) => isOffPage(file),
    ownClasses: lazy(() => new Set(ownClasses())),
    ruleTokens: lazy(() => new Map(ruleTokens())),
    isSet: results.cached("is set", (name: string) => setsVariable(setVariables(), name)),
    resizesRoot: results.cached("resizes root", () =>
      sheets().some((file) =>
        factsOf(file).texts.some((use) => use.kind === "value" && use.property === "font-size" && use.onRoot),
      ),
    ),
    diagnostics: sheets()
      .flatMap((file) => factsOf(file).leftOut ?? [])
      .filter((each) => !isReported(each)),
  }
}

function readSheet(files: AppFiles, file: string): StyleFacts {
  function leftOut(cause: string, line?: number): StyleFacts {
    const message = `This stylesheet was not audited, and its uses of tokens were not counted: ${cause}`
    return {
      texts: [],
      leftOut: { severity: "warning", code: "stylesheet-not-audited", message, file, ...(line && { line }) },
    }
  }
  const content = files.read(file)
  if ("cause" in content) {
    return content.cause === "too-large"
      ? leftOut("it is over 1 MB. Split it into smaller files.")
      : leftOut(`it could not be opened (${content.cause}). Check its permissions.`)
  }
  try {
    return stylesInCss(content.text)
  } catch (error) {
    if (error instanceof RangeError) return leftOut("its rules are nested too deeply. Flatten them.")
    if (!(error instanceof CssSyntaxError)) throw error
    return leftOut(`it does not parse (${error.reason}). Correct it.`, error.line)
  }
}
