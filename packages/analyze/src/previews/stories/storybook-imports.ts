// What stands in for each of Storybook's exports, so that stories work after it is uninstalled.
import { libraryOf, packageOf } from "@vitrine/manifest/libraries"
import { ExtractionError } from "../code/code.ts"

export const TEST = "next-vitrine/test"
export const STORY = "next-vitrine/story"

/** These need no more than the module itself. Its other exports need the libraries that a play loads. */
export const SPY_EXPORTS = [
  ...["fn", "spyOn", "mocked", "isMockFunction", "getRouter", "createNavigation"],
  ...["clearAllMocks", "resetAllMocks", "restoreAllMocks"],
]

const QUERIES = ["get", "getAll", "query", "queryAll", "find", "findAll"].flatMap((variant) =>
  ["Role", "Text", "LabelText", "TestId"].map((by) => `${variant}By${by}`),
)

export const TEST_EXPORTS = [
  ...SPY_EXPORTS,
  ...QUERIES,
  ...["expect", "userEvent", "fireEvent", "createEvent", "screen", "within", "queries", "buildQueries"],
  ...["waitFor", "waitForElementToBeRemoved", "configure", "getConfig", "getDefaultNormalizer"],
  ...["getNodeText", "getRoles", "isInaccessible", "logRoles", "prettyDOM"],
]

interface Substitute {
  specifier: RegExp
  names: string[]
  from: string
}

const PREVIEW_API = /^@?storybook\/(preview-api|internal\/preview-api|client-api)$/

export const SUBSTITUTES: Substitute[] = [
  {
    specifier: /^(next-vitrine\/test|@?storybook\/test|@storybook\/(testing-library|jest))$/,
    names: [...TEST_EXPORTS, "*"],
    from: TEST,
  },
  { specifier: /^@storybook\/.*\/navigation\.mock$/, names: ["getRouter", "createNavigation"], from: TEST },
  { specifier: /^(storybook\/actions|@storybook\/addon-actions)$/, names: ["action"], from: STORY },
  { specifier: /^@storybook\/addon-links$/, names: ["linkTo"], from: STORY },
  { specifier: PREVIEW_API, names: ["useArgs", "useGlobals", "useParameter"], from: STORY },
  {
    specifier: PREVIEW_API,
    names: ["useState", "useEffect", "useMemo", "useCallback", "useRef", "useReducer"],
    from: "react",
  },
  { specifier: /^@storybook\//, names: ["definePreview"], from: STORY },
  {
    specifier: /^@storybook\/addon-themes$/,
    names: ["withThemeByClassName", "withThemeByDataAttribute"],
    from: STORY,
  },
  { specifier: /^msw-storybook-addon/, names: ["initialize", "mswLoader", "mswDecorator"], from: STORY },
]

/** Follows the cause in a message about a module mock. */
export const MOCK_ADVICE =
  "Module mocks are not supported, since a story runs the app's real modules. Mock the request or the server action with `answers` or MSW, or pass the value through a provider in a decorator"

/** Storybook, one of its add-ons, or what stands in for them. */
export const isStorybookPackage = (specifier: string) =>
  specifier === TEST ||
  libraryOf(specifier).onlyRunsIn === "Storybook" ||
  (/^@?\w/.test(specifier) && /(^|[@/-])storybook([/-]|$)/.test(packageOf(specifier)))

/** The package that has this export of Storybook's. Throws `ExtractionError` if none has. */
export function substituteFor(specifier: string, name: string): string {
  const found = SUBSTITUTES.find((each) => each.specifier.test(specifier) && each.names.includes(name))
  if (found) return found.from
  const what = name === "*" || name === "default" ? `"${specifier}"` : `${name} from "${specifier}"`
  if (name === "sb" || specifier.endsWith(".mock"))
    throw new ExtractionError(`imports ${what}. ${MOCK_ADVICE}`)
  throw new ExtractionError(
    specifier === TEST
      ? `imports ${what}, which has no such export`
      : `imports ${what}, which needs Storybook's runtime. Replace it with a decorator or a hook of your own`,
  )
}
