import type { RecordedResponse } from "@vitrine/manifest"
import { libraryOf } from "@vitrine/manifest/libraries"
import { textFor } from "../previews/samples/words.ts"
import type { Source } from "../source/open-source.ts"

/** The host has no API, so the app's auth library would take every viewer to be signed out. These sign in a sample user. */
export function sampleSession(source: Source): RecordedResponse[] {
  const sessions = new Set(
    source.files.flatMap((file) =>
      source.importsOf(file).flatMap(({ specifier }) => libraryOf(specifier).session ?? []),
    ),
  )
  const sample = (name: string) => String(textFor({ name, owner: "user", index: 0 }))
  const user = { id: "1", name: sample("name"), email: sample("email"), image: null }
  return [...sessions].map(({ request, fields }) => ({ request, status: 200, json: { ...fields, user } }))
}
