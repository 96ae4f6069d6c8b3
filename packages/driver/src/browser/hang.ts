/** It has the name of Playwright's own, so `isTimeout` knows both. */
export class TimeoutError extends Error {
  override name = "TimeoutError"
}

export const isTimeout = (error: unknown) => error instanceof Error && error.name === "TimeoutError"

/** `evaluate` has no timeout, so a script that never yields would block it forever. */
export function unlessHung<Result>(
  evaluation: Promise<Result>,
  limitMs: number,
  message = "Its page hung.",
): Promise<Result> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(() => reject(new TimeoutError(message)), limitMs)
    evaluation.then(resolve, reject).finally(() => clearTimeout(timer))
  })
}
