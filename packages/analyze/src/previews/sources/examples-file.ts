import { firstJsx, implementationOf } from "../../components/implementation.ts"
import { isComponentName } from "../../components/names.ts"
import { lineOf } from "../../source/syntax.ts"
import { code, ExtractionError } from "../code/code.ts"
import { isJsx, returnedJsx } from "../code/jsx-syntax.ts"
import { type Draft, type DraftSource, reportLeftOut, sideOf } from "../drafts/draft.ts"
import { quoted } from "../extract/extract.ts"
import { importFrom } from "../extract/imports.ts"
import { sentenceCase } from "../samples/words.ts"
import { declaredFields } from "../stories/fields.ts"
import { storyModule } from "../stories/story-module.ts"
import { isBeside, ownerOf, rootTagIn } from "./beside.ts"

/** The exports of a `button.examples.tsx`: components, or plain elements. */
export const fromExamplesFile: DraftSource = function* (family, app) {
  const { source } = app
  const drafts: Draft[] = []
  for (const file of app.exampleFiles.filter(
    (each) => /examples\.\w+$/.test(each) && isBeside(each, family),
  )) {
    for (const [name, declared] of source.ownExportsOf(file)) {
      const { node } = declared
      if (ownerOf(app, file, node) !== family) continue
      const { render, value } = yield* implementationOf(app.lookup, node)
      const isElement = isJsx(value)
      if (!isElement && !(render && (isComponentName(name) || firstJsx(render)))) continue

      const about = { title: sentenceCase(name), file, line: lineOf(node) }
      try {
        const own = { text: "Written", dependencies: importFrom(app, sideOf(family), file, name, "Written") }
        const shown = (render && returnedJsx(render)) ?? value
        const tag = rootTagIn(app, family, shown) ?? family.component.name
        // An example with a play is a story in all but name. It is copied, so that its steps know their lines.
        const fields = declaredFields(source, declared)
        const rendersOnServer = sideOf(family) === "server"
        const isStory = ["play", "beforeEach"].some((field) => fields?.has(field))
        drafts.push({
          ...about,
          ...(isStory && (yield* storyModule(app, { ...about, declared, fields, rendersOnServer }))),
          source: "examples",
          tag,
          jsx: quoted(shown),
          written: isElement ? code`() => ${own}` : own,
        })
      } catch (error) {
        if (!(error instanceof ExtractionError)) throw error
        reportLeftOut(app, about, error.message)
      }
    }
  }
  return drafts
}
