// Storybook's CSF factories: `definePreview()`, `preview.meta()`, `meta.story()`, `extend()` and `test()`.
import { type Annotations, annotationsOf, combined, type Hook } from "./annotations.ts"

export function definePreview(input: Annotations = {}) {
  const preview = {
    _tag: "Preview",
    input,
    composed: input,
    type: () => preview,
    meta: (own: Annotations = {}) => defineMeta(input, own),
  }
  return preview
}

function defineMeta(preview: Annotations, input: Annotations) {
  const composed = combined(preview, input)
  return { _tag: "Meta", input, composed, story: (own: unknown) => defineStory(composed, annotationsOf(own)) }
}

function defineStory(meta: Annotations, input: Annotations) {
  const composed = combined(meta, input)
  const story = {
    _tag: "Story",
    input,
    composed,
    play: composed.play ?? (async () => {}),
    extend: (own: Annotations): unknown => defineStory(meta, combined(input, own)),
    /** A test is a story of its own, whose body runs after this story's `play`. */
    test(name: string, ...rest: [body: Hook] | [overrides: Annotations, body: Hook]): unknown {
      const [overrides, body] = rest.length === 1 ? [{}, rest[0]] : rest
      const play: Hook = async (context) => {
        await story.play(context)
        await body(context)
      }
      return story.extend({ ...overrides, name, play })
    },
  }
  return story
}
