import type { Analysis } from "@vitrine/analyze"
import type { Diagnostic } from "@vitrine/manifest"

/** The tests that cannot run. */
export interface LeftOut {
  /** Stories that need what only Storybook has. They do not fail a run. */
  unsupported: Diagnostic[]
  /** The stories that do not run because of those. */
  skipped: { file: string; title: string }[]
  /** Files of tests that do not compile. They fail a run, or else breaking a component would make it pass. */
  errors: Diagnostic[]
}

/** With `only`, just what concerns those components. */
export function findLeftOut({ manifest, testFiles }: Analysis, only: string[] | undefined): LeftOut {
  const { diagnostics, components } = manifest
  const ofTests = diagnostics.filter(
    ({ code, file }) =>
      code === "story-unsupported" ||
      (code === "example-left-out" && testFiles.some((each) => each.file === file)),
  )
  const chosen = components.filter(({ slug }) => only?.some((name) => name.split("/")[0] === slug))
  const files = testFiles.filter(
    ({ file, imports }) =>
      !only ||
      chosen.some(
        (each) => imports.includes(each.file) || each.examples.some((example) => example.file === file),
      ),
  )
  // An import that fails does no harm if only Storybook's own pages would use it.
  const isWhole = (file: string) =>
    !ofTests.some((each) => each.file === file && each.code === "example-left-out") &&
    components.some(({ examples }) => examples.some((example) => example.file === file))
  const errors = files.flatMap(({ file, problem }): Diagnostic[] => {
    if (!problem || isWhole(file)) return []
    const place = problem.file === file ? "" : ` It loads ${problem.file}:${problem.line}.`
    const message = `Its tests cannot run.${place} ${problem.message}`
    return [{ severity: "error", code: problem.code, message, file, line: place ? undefined : problem.line }]
  })
  const isConcerned = ({ file = "" }: Diagnostic) =>
    !errors.some((error) => error.file === file) &&
    (!only || file.startsWith(".storybook/") || files.some((each) => each.file === file))
  const unsupported = ofTests.filter(isConcerned)
  const examples = components.flatMap((each) => each.examples)
  // An example gets a number if another has its title.
  const runs = ({ file, title }: LeftOut["skipped"][number]) =>
    examples.some(
      (each) => each.file === file && [each.title, each.title.replace(/ \d+$/, "")].includes(title),
    )
  const skipped = files
    .filter(({ file }) => unsupported.some((each) => each.file === file))
    .flatMap(({ stories }) => stories.filter((story) => !runs(story)))
  return { unsupported, skipped, errors }
}
