// A page loads its translations in `getStaticProps`, which the host never runs. Without them, text would be keys.
import { existsSync } from "node:fs"
import { join } from "node:path"
import { LIFTED_TO_ROOT, type LiftedModule, type Project } from "@vitrine/manifest"
import { guessLocale } from "../project/address.ts"
import type { Source } from "../source/open-source.ts"

const FOLDERS = ["public/locales", "locales", "messages", "src/locales", "src/messages"]

interface Translations {
  /** What `_app` imports. */
  specifier: RegExp
  /** The ending of a locale's path: none for a folder of namespaces. */
  ending: string
  /** The code of the module. Both arguments are string literals. */
  code(path: string, locale: string): string
}

const LIBRARIES: Translations[] = [
  {
    specifier: /^next-i18next(\/|$)/,
    ending: "",
    code: (path, locale) => `const files = require.context(${path}, false, /\\.json$/)
const store = Object.fromEntries(files.keys().map((key) => [key.split("/").pop().slice(0, -5), files(key)]))
const userConfig = { i18n: { defaultLocale: ${locale}, locales: [${locale}] } }
export default { _nextI18Next: { initialI18nStore: { [${locale}]: store }, initialLocale: ${locale}, ns: Object.keys(store), userConfig } }
`,
  },
  {
    specifier: /^next-intl$/,
    ending: ".json",
    code: (path) => `import messages from ${path}\nexport default { messages }\n`,
  },
]

/** A module whose default export is the `pageProps` for `_app`, if the app keeps its translations in a usual place. */
export function readPageProps({ root, rootLayout }: Project, source: Source): LiftedModule | undefined {
  const specifiers = [...source.importedIn(rootLayout).values()].map(({ specifier }) => specifier)
  const library = LIBRARIES.find(({ specifier }) => specifiers.some((each) => specifier.test(each)))
  if (!library) return undefined
  const locale = guessLocale(root)
  const path = FOLDERS.map((folder) => `${folder}/${locale}${library.ending}`).find((each) =>
    existsSync(join(root, each)),
  )
  if (!path) return undefined
  const body = library.code(JSON.stringify(LIFTED_TO_ROOT + path), JSON.stringify(locale))
  return { id: "page-props", isClient: true, imports: [], body }
}
