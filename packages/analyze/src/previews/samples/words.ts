import { memoize } from "../../cache/memoize.ts"
import { wordsOf } from "../../components/names.ts"

/** The context that a sample is chosen from. */
export interface Hint {
  name: string
  /** The name of the object or the component that holds the value. */
  owner: string
  /** The index of the value's row, so that rows differ. */
  index: number
}

/** Represents the placeholder image, which is code and not text. */
export const IMAGE = Symbol("image")

type Rule<Value> = [names: RegExp, values: Value[] | ((index: number) => Value)]

const PEOPLE = ["Alex Rivera", "Sam Okafor", "Robin Tanaka", "Noor Haddad", "Kim Larsen", "Jo Moreau"]
export const TITLES = [
  "Quarterly report",
  "Team settings",
  "Billing history",
  "Release notes",
  "Support queue",
  "Road map",
]
export const LABELS = ["Overview", "Activity", "Settings", "Members", "Billing", "Reports"]
export const SENTENCES = [
  "A short summary of what changed this month.",
  "Choose who can see and edit this project.",
  "Invoices are sent on the first of each month.",
]
const PERSON =
  /user|author|customer|member|person|owner|contact|profile|avatar|assignee|sender|employee|client|account/

export const isoDate = (index: number) =>
  new Date(Date.UTC(2025, 2, 14 + index * 3)).toISOString().slice(0, 10)

const SNIPPET = "const total = price * quantity"
/** A small placeholder picture. */
export const PNG_BASE64 =
  "iVBORw0KGgoAAAANSUhEUgAAAGAAAABACAMAAADS6oI8AAAACVBMVEXZ3uWqtMD29/l8kLPGAAAAd0lEQVR42u3UsQ2AQAwEQcb9F01ACWhBIG8BN8HLfxzbtm3PNO36Vb2fCTOtMBMLnwdmHhX2DV65g/6S+7+o/03vp96n3k8FWoFWoBVoBVqBVqAVaAVagVagFWgFWoFWoBVoBVqBVqAVaAVagVagEcQtsMACfwBOgDMH78zZRZAAAAAASUVORK5CYII="

/** Each pattern is matched against the end of the name, split into words: `contactEmail` is "contact email". */
const TEXTS: Rule<string | typeof IMAGE>[] = [
  [/class( name)?|classes|style/, [""]],
  [/base ?64/, [PNG_BASE64]],
  [/(media|mime|content) type/, ["image/png"]],
  [/e ?mail/, (index) => `${PEOPLE[index % PEOPLE.length]?.split(" ")[0]?.toLowerCase()}@example.com`],
  [/(src|image|img|avatar|photo|picture|thumbnail|logo|cover|poster|banner)( ur[li]| src| path)?/, [IMAGE]],
  [
    /href|ur[li]|link|path|pathname|to|website|route/,
    (index) => `/${LABELS[index % LABELS.length]?.toLowerCase()}`,
  ],
  [/date|at|on|day|deadline|due|timestamp|lastmod|created|updated|published|start|end/, isoDate],
  [/time/, ["09:30", "13:00", "16:45"]],
  [/month/, ["Jan", "Feb", "Mar", "Apr", "May", "Jun"]],
  // An API's `amount` is a decimal that the component parses and formats.
  [/amount/, ["49.00", "120.50", "8.99"]],
  [/price|total|cost|revenue|balance/, ["$49.00", "$120.50", "$8.99"]],
  [/currency( code)?/, ["USD"]],
  [/locale|lang|language/, ["en"]],
  [/time ?zone/, ["UTC"]],
  [/phone|tel/, ["+1 202 555 0143"]],
  [/colou?r|fill|stroke/, ["#3b82f6", "#10b981", "#f59e0b", "#ef4444"]],
  [/initials|fallback/, ["AR", "SO", "RT"]],
  [/first name/, ["Alex", "Sam", "Robin"]],
  [/last name|surname/, ["Rivera", "Okafor", "Tanaka"]],
  [/user ?name|handle|login/, ["arivera", "sokafor", "rtanaka"]],
  [new RegExp(`(${PERSON.source}|full|display)( name)?`), PEOPLE],
  [/company|organi[sz]ation|team|brand/, ["Acme", "Northwind", "Globex"]],
  [/country/, ["Portugal", "Kenya", "Japan"]],
  [/city|location|address/, ["Lisbon", "Nairobi", "Osaka"]],
  [/role|position|occupation/, ["Designer", "Engineer", "Manager"]],
  [/status|state/, ["Active", "Pending", "Closed"]],
  [/tag|category|badge|topic/, ["Design", "Product", "Research"]],
  [/id|key|slug|uid|uuid|for/, (index) => `item-${index + 1}`],
  [/placeholder/, ["Type here…"]],
  [/query|search|filter/, [""]],
  [/error( message)?/, ["Something went wrong."]],
  [/alt/, ["A placeholder image"]],
  [/width|height|size/, ["120px"]],
  [/change|delta|trend|percent|percentage|rate/, ["+12%", "-3%", "+8%"]],
  [/snippet|source code/, [SNIPPET]],
  [/code|sku/, (index) => `A-${1042 + index}`],
  [/file( name)?|filename/, ["report.pdf", "photo.png", "notes.txt"]],
  [
    /desc|description|summary|message|body|content|bio|excerpt|caption|hint|subtitle|quote|answer|notes?|details?|comment/,
    SENTENCES,
  ],
  [/title|heading|headline|subject|question/, TITLES],
]

const NUMBERS: Rule<number>[] = [
  // The two ends of a flow chart's edge.
  [/(source|from|start) x/, [150]],
  [/(source|from|start) y/, [20]],
  [/(target|to|end) x/, [300]],
  [/(target|to|end) y/, [120]],
  [/index|offset|min|delay|start/, (index) => index],
  [/id|page|step|rank|level|order/, (index) => index + 1],
  [/pages|steps|columns|cols|rows|length|quantity|qty/, [5, 3, 4]],
  [/price|amount|cost|total|revenue|balance|cents/, [1249, 860, 1930, 1420, 2210, 1780]],
  [/rating|stars|score/, [4, 5, 3]],
  [/year/, (index) => 2025 - index],
  [/ratio/, [16 / 9]],
  [/width/, [320]],
  [/height/, [200]],
  [/size/, [24]],
  [/max|limit/, [100]],
  [/duration|timeout|interval/, [4000]],
  [/opacity|fraction/, [0.6]],
  [/count|number/, [12, 7, 24]],
  [/change|delta|trend/, [12, -3, 8]],
  [/at|time|timestamp|date/, (index) => Date.parse(isoDate(index))],
]

const spaced = (name: string) => wordsOf(name).join(" ").toLowerCase()

const endingIn = memoize((names: RegExp) => new RegExp(`(^| )(${names.source})$`))

function pick<Value>(rules: Rule<Value>[], { name, index }: Hint): Value | undefined {
  const words = spaced(name)
  const [, values] = rules.find(([names]) => endingIn(names).test(words)) ?? []
  return typeof values === "function" ? values(index) : values?.[index % values.length]
}

export function textFor(hint: Hint): string | typeof IMAGE {
  const { name, owner, index } = hint
  const row = (values: string[]) => values[index % values.length] ?? ""
  if (name === "name") return row(PERSON.test(spaced(owner)) ? PEOPLE : TITLES)
  if (name === "code" && /code|snippet|editor|highlight|terminal/i.test(owner)) return SNIPPET
  if (name === "text" && /\b(message|part|comment|paragraph|block)\b/.test(spaced(owner)))
    return row(SENTENCES)
  if (name === "source" && /Citation|Reference/.test(owner))
    return `https://example.com/${row(LABELS).toLowerCase()}`
  if (name === "url" && /attachment|upload|image|photo|picture|media/i.test(owner)) return IMAGE
  if (name === "value")
    return /stat|metric|kpi|tile/i.test(owner) ? row(["1,284", "312", "96"]) : row(LABELS).toLowerCase()
  return pick(TEXTS, hint) ?? row(LABELS)
}

export function numberFor(hint: Hint): number {
  if (/^(total|count)/.test(hint.name) && /Pagina|Pager/.test(hint.owner)) return 10
  // Each series of a chart gets a curve of its own.
  return (
    pick(NUMBERS, hint) ?? [60, 42, 75, 54, 88, 67][(hint.index + (hint.index && hint.name.length)) % 6] ?? 0
  )
}

export function booleanFor({ name, index }: Hint): boolean {
  if (/open|show|visible|enabled|expanded/i.test(name)) return true
  return /active|checked|selected|current|done|complete/i.test(name) && index === 0
}

/** "StatTile" becomes "Stat tile". */
export function sentenceCase(name: string): string {
  const words = spaced(name)
  return words.charAt(0).toUpperCase() + words.slice(1)
}
