// A dialog or a menu is outside the canvas, which a failed query's own message does not say.
import { queries } from "@testing-library/dom"
import { selectorOf } from "@vitrine/manifest"

interface FailedQuery {
  container: HTMLElement
  name: string
  args: unknown[]
}

type Query = (...args: unknown[]) => unknown

/** A wait retries its queries many times, so the page is searched only for the error that ends the play. */
const failed = new WeakMap<object, FailedQuery>()

/** A query within `container`, whose errors `portalHintFor` can explain. */
export const rememberingFailure =
  (container: HTMLElement, name: string, query: Query): Query =>
  (...args) => {
    const remember = (error: unknown): never => {
      if (error instanceof Error) failed.set(error, { container, name, args })
      throw error
    }
    try {
      const result = query(...args)
      return result instanceof Promise ? result.catch(remember) : result
    } catch (error) {
      return remember(error)
    }
  }

/** Advice, if the error is of a query that found nothing in the example, and that has a match outside it. */
export function portalHintFor(error: unknown): string | undefined {
  const query = failed.get(Object(error))
  const example = query?.container.closest(selectorOf("attempt"))
  if (!query || !example || !Object(error).message.startsWith("Unable to find")) return undefined
  const findAll: Query = Reflect.get(queries, query.name.replace(/^(get|find)(All)?/, "queryAll"))
  const matches = findAll(document.body, ...query.args) as Element[]
  return matches.some((element) => !example.contains(element))
    ? `There is a match outside the canvas, as in a portal. Use screen.${query.name}(), and import screen beside expect.`
    : undefined
}
