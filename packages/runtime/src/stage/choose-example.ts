import type { StageStatus } from "@vitrine/manifest"
import type { ExampleData } from "../examples/live-preview.ts"

type Verdict = Pick<StageStatus, "status" | "flaws">

export const flawsIn = (result: Verdict | undefined) => result?.flaws?.length ?? 0

/** The default example: the first with the fewest flaws. One that has not been tried yet counts as having none. */
export function chooseExample<Example extends Pick<ExampleData, "id" | "source" | "hasPlay">>(
  examples: Example[],
  resultOf: (example: Example) => Verdict | undefined,
): Example | undefined {
  const working = examples.filter((example) => (resultOf(example)?.status ?? "shown") === "shown")
  // A family's root shows too little without its parts to be better than any example that has them.
  const isFamily = examples.some(({ source }) => source === "composed")
  const whole = working.filter(({ source }) => !isFamily || source !== "generated")
  // Passing over a play that fails would make a broken component look healthy.
  const rank = (example: Example) => (example.hasPlay ? 0 : flawsIn(resultOf(example)))
  const [best] = (whole.length > 0 ? whole : working).sort((a, b) => rank(a) - rank(b))
  // If none works, an error explains more than a blank does. But the example with no providers only misses them.
  const failed = examples.find((example) => resultOf(example)?.status === "error" && example.id !== "alone")
  return best ?? failed ?? examples[0]
}
