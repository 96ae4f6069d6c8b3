import { useState } from "react"
import type { ExampleData } from "./live-preview.ts"
import type { Outcome } from "./surface.tsx"

export type Result = Omit<Outcome, "example">

const NO_EXAMPLE: Result = { status: "blank", message: "It has no example." }

/**
 * Picks the example to render: the one asked for, or else the first that neither throws nor stays blank.
 * `scene` names the props and view that the results hold for.
 */
export function useAttempts(examples: ExampleData[], asked: string | undefined, scene: string) {
  const [attempts, setAttempts] = useState({ scene, results: new Map<string, Result>(), proven: "" })
  const statusOf = ({ id }: ExampleData) => attempts.results.get(id)?.status

  const example =
    examples.find(({ id }) => id === asked) ??
    examples.find(({ id }) => id === attempts.proven) ??
    examples.find((candidate) => (statusOf(candidate) ?? "shown") === "shown") ??
    // None works. An error explains more than a blank does.
    examples.find((candidate) => statusOf(candidate) === "error") ??
    examples[0]

  if (attempts.scene !== scene) {
    // An example that has worked stays, so that a control that breaks it shows its error.
    const proven = !asked && example && statusOf(example) === "shown" ? example.id : attempts.proven
    setAttempts({ scene, results: new Map(), proven })
  }

  const report = (result: Result) => {
    if (example)
      setAttempts((earlier) => ({ ...earlier, results: new Map(earlier.results).set(example.id, result) }))
  }
  const result = example ? attempts.results.get(example.id) : NO_EXAMPLE
  const outcome: Outcome | undefined = result && { ...result, example: example?.id }
  return { example, outcome, report }
}
