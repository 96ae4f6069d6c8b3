import { type AuditConfig, DOMAINS, type Finding, type Health, scoreOf } from "@vitrine/manifest"
import { matcher } from "../components/configured.ts"
import { compareText } from "../components/places.ts"
import { isInstalled } from "../source/file-names.ts"
import { definesVariable } from "../usage/app-styles.ts"
import { literalsOf } from "./literals.ts"
import type { Audited, Rule, Styled } from "./rule.ts"
import { deprecatedProp } from "./rules/deprecated-prop.ts"
import { hardCodedColor } from "./rules/hard-coded-color.ts"
import { hardCodedFont } from "./rules/hard-coded-font.ts"
import { hardCodedLength } from "./rules/hard-coded-length.ts"
import { hardCodedRadius } from "./rules/hard-coded-radius.ts"
import { hardCodedShadow } from "./rules/hard-coded-shadow.ts"
import { lowContrast } from "./rules/low-contrast.ts"
import { missingDarkValue } from "./rules/missing-dark-value.ts"
import { rawPaletteColor } from "./rules/raw-palette-color.ts"
import { undefinedToken } from "./rules/undefined-token.ts"
import { unusedComponent } from "./rules/unused-component.ts"
import { unusedToken } from "./rules/unused-token.ts"

/** These need only the styles, so they can check a snippet too. */
export const STYLE_RULES = [
  hardCodedColor,
  hardCodedLength,
  hardCodedRadius,
  hardCodedShadow,
  hardCodedFont,
  undefinedToken,
  rawPaletteColor,
]
const ALL_RULES: Rule[] = [
  ...STYLE_RULES,
  missingDarkValue,
  lowContrast,
  unusedToken,
  unusedComponent,
  deprecatedProp,
]

/** An image that is drawn for Open Graph, and an email, cannot read the app's CSS. */
const OUTSIDE_THE_PAGE = /["'](next\/og|@vercel\/og|@react-email\/[\w-]+|@react-pdf\/renderer)["']/

export function audit(app: Omit<Audited, "uses" | "literals">, config: AuditConfig = {}): Health {
  const { styles, index } = app
  const uses = [...styles.files.values()].flatMap(({ text, uses }) =>
    OUTSIDE_THE_PAGE.test(text) ? [] : uses,
  )
  const findings = runRules(ALL_RULES, { ...app, uses, literals: literalsOf(uses, index) }, config)

  const named = uses.filter((use) => !definesVariable(use)).flatMap((use) => index.namedBy(use))
  const adoption = DOMAINS.map((domain) => ({
    domain,
    tokens: named.filter((token) => token.domain === domain).length,
    hardCoded: findings.filter(({ rule }) => ALL_RULES.find(({ name }) => name === rule)?.domain === domain)
      .length,
  }))
  return {
    score: scoreOf(named.length, findings),
    findings,
    adoption: adoption.filter(({ tokens, hardCoded }) => tokens + hardCoded > 0),
  }
}

/** The findings that neither the config nor a comment silences, by file and line. */
export function runRules<Subject extends Styled>(
  rules: Rule<Subject>[],
  subject: Subject,
  config: AuditConfig,
): Finding[] {
  const ignored = (config.ignore ?? []).map(matcher)
  const findings = rules.flatMap(({ name, severity: usual, check }) => {
    const severity = config.rules?.[name] ?? usual
    if (severity === "off") return []
    return check(subject).flatMap(
      ({ file, message, subject: about, suggestion, fix, ...place }): Finding[] => {
        if (isInstalled(file) || ignored.some((matches) => matches(file))) return []
        const text = subject.styles.files.get(file)?.text ?? ""
        const line = "line" in place ? place.line : text.slice(0, place.start).split("\n").length
        if (isSilenced(text, line, name)) return []
        return [
          {
            rule: name,
            severity,
            file,
            line,
            message,
            subject: about,
            ...(suggestion && { suggestion }),
            ...(fix && { fix }),
          },
        ]
      },
    )
  })
  return findings.sort((a, b) => compareText(a.file, b.file) || a.line - b.line)
}

/** `vitrine-ignore` on its line or the one above, or `vitrine-ignore-file`; each with the rules that it is for, if not all. */
function isSilenced(text: string, line: number, rule: string): boolean {
  if (!text.includes("vitrine-ignore")) return false
  return text.split("\n").some((content, at) => {
    const [, before = "", wholeFile, rest] =
      /^(.*?)(?:\/\/|\/\*)\s*vitrine-ignore(-file)?\b([^*:]*)/.exec(content) ?? []
    const applies =
      rest !== undefined && (wholeFile || at + 1 === line || (at + 2 === line && /^\s*\{?$/.test(before)))
    const named = ALL_RULES.filter(({ name }) => rest?.includes(name))
    return applies && (named.length === 0 || named.some(({ name }) => name === rule))
  })
}
